package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Fault;
import flexgrid.model.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an import says of faulty and of doubtful tables. A slash with spaces parts the rows, and an ampersand the files. */
class ImportMessagesTest {
    @TempDir
    Path path;

    /** The faults, or else the report, without the names of the files. NET stands for the links Paris-Dijon-Lyon. */
    private List<String> said(String tables) {
        Stream<String> lines;
        try {
            lines = new Folder(path)
                    .texts(tables.replace("NET", Folder.LINKS)
                            .replace(" / ", "\n")
                            .split(" & ", -1))
                    .report()
                    .toText()
                    .lines();
        } catch (InputException refused) {
            lines = refused.faults().stream().map(Fault::toString);
        }
        return lines.map(line -> line.replace(path + File.separator, "").strip().replaceFirst("^file\\d: ", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
        from,to,km,opposite,link / A,B,10,x,l1 / B,A,10,,l2 => row 2: The opposite "x" is no fibre from B to A that is still unpaired. Correct it, or leave that column out.
        from,to,km,loss dB / A,B,80,0.22 => row 2, column D: 0.22 dB is too little for 80 km. If it is the loss of one km, call the column "loss dB/km".
        from,to,km,loss dB / A,B,80,-18 => row 2, column D: -18 is negative. Write it as a positive number.
        from,to,km,loss dB / A,B,-,18 => row 2, column C: The fibre has no length. Give it in km.
        from,to,km,huts,spans / A,B,180,1,3 => row 2, column E: 3 spans do not go with 1 hut. Correct or clear one of them.
        from,to,km,spans / A,B,180,2000 => row 2, column D: A link has at most 1000 spans. Correct the number.
        from,to,km,IRU cost / A,B,180,-5 => row 2, column D: -5 is negative. Give what the link costs, or leave the cell empty.
        from,to,km,drawn route / A,B,180,48 north => row 2, column D: "48 north" is not a latitude and a longitude. Write the points as in 48.1 11.5 | 48.3 11.2.
        from,to,km / A,B,10 / B,C,20,5 => row 3: The row has 4 cells and the header 3. Put quotation marks around a cell that holds a comma, or give every column a header.
        from,to,km / A,B,10 /  / site,lat,lon => row 4: This looks like the header of a second table. Give each table a sheet or a file of its own.
        site,type / A,ROADM / H,ILA / B,ROADM & from,to,km / A,H,80 / H,B, => Link H-B is a span between amplifiers, and has no length. Give it in km.
        site,type / A,ROADM / H,ILA & from,to,km / A,H,80 => row 3: "H" has no ROADM, so it must lie between two links, and it has 1. Correct its type, or list its spans in a table that names each one's link.
        site;max degrees / A;1.200 => row 2, column B: "1.200" may have thousands or decimals. Write it with neither mark.
        site,free watts / A,30 A => row 2, column B: "30 A" has a unit that does not fit the column "free watts". Write it in W or kW.
        NET & from,to,type / Paris,Lyon,10GE / Paris,Lyon, => row 3, column C: The service has no type and no rate. Write one such as 10GE, 100GE, OTU4, STM-64 or 16GFC, or give the rate in a column "Gb/s".
        NET & id,from,to,Gb/s,part of / r,Paris,Lyon,100, / c,Paris,Dijon,10,r => row 3, column E: The client's ends are not those of "r". Correct them, or the request that it is part of.
        NET & id,from,to,Gb/s,part of / c,Paris,Lyon,10,q => Some rows are part of "q", and this table has no such request. Add its row, or empty their column "part of".
        NET & id,from,to,centre THz / r,Paris,Lyon,193.1 => row 2: The row has a position but no width above 0. Give its slots, its GHz or m, or one width for all.
        NET & id,from,to,centre THz,GHz,leg / r,Paris,Lyon,193.1,50,spare => row 2, column F: "spare" is not a leg. Write working or backup.
        NET & id,from,to,centre THz,GHz,leg / r,Paris,Lyon,193.1,50,backup => row 2: This row adds to the request "r", which has no first block of a working leg. Add that row.
        NET & from,to,slots,required / Paris,Lyon,4,perhaps => row 2, column D: "perhaps" is neither yes nor no. Write one of those.
        NET & from,to,slots / Paris,Lyon,4 / Paris,Lyon,4 & first request,second request,disjoint / r1,r2,far => row 2, column C: "far" does not say what the two routes may not share. Write link, node or risk-group.
        NET & Gb/s,GHz,GBd,OSNR,CD penalties / 100,50,32,12,"4,000 = 0" => row 2, column E: "4,000 = 0" is not a penalty. Write the impairment and its dB with no separator of thousands, as in 4000 = 0 | 18000 = 0.5.
        NET & Gb/s,GHz,GBd,OSNR,CD penalties,CD limit / 100,50,32,12,18000 = 1,9000 => row 2, column F: The mode's penalties go beyond this limit of 9000. End them there, or clear the limit.
        NET & mode,Gb/s,GHz / M,,50 => row 2: The mode lacks its rate or its width. Give both.
        NET & link,km,amplifier,gain dB / Dijon-Lyon,195,none,20 => row 2, column D: The row has a gain, and no amplifier. Clear one of the two cells.
        NET & link,km,element / Dijon-Lyon,195,pump => row 2, column C: "pump" is not an element. Write fibre, amplifier or splice.
        NET & link,span no,km,loss / Dijon-Lyon,1,95,20 / Dijon-Lyon,1,100,20 => row 3: Span 1 is given already, at row 2. Remove one of the rows, or name the links of parallel fibres.
        NET & link,span no,km,loss,line GSNR / Dijon-Lyon,1,95,20,20 / Dijon-Lyon,2,100,20,21 => row 2: The spans of link Dijon-Lyon give different GSNRs. Give one for the whole line, in any of its rows.
        NET & link,from,to,span no,km,loss / Dijon-Lyon,Dijon,Paris,1,195,40 => row 2: These spans run from Dijon to Paris, and link Dijon-Lyon joins Dijon and Lyon. List its spans from one end to the other.
        NET & link,span no,km,loss,direction / Dijon-Lyon,1,195,40,A-Z / Dijon-Lyon,1,195,40,Z-A => row 3, column E: A span of the way back needs its ends. Give them under "from" and "to", or its loss in a column "loss back dB".
        NET & from,to,span km,loss / Dijon,H1,95,20 => row 2: This span ends at "H1", which is no site, and no span of its line goes on from there. Correct the name, or add the missing span.
        NET & from,to,span km,loss / H2,Lyon,95,20 => row 2: This span starts at "H2", which is no site, and no span of its line leads there. Correct the name, or add the missing span.
        NET & ,Paris,Lyon / Paris,,100 / Lyon,100, / ,,7 => row 4, column C: This cell's row or column has no site's name. Add the name, or clear the cell.
        NET & setting,value / band,S => row 2: "S" is not known. Use one of C, extended-C, L, C+L.
        """)
    void oneSlipIsOneFaultWithItsPlaceAndItsRemedy(String tables, String fault) {
        assertThat(said(tables)).containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
        from,to,km,slots / A,B,10,384 / B,C,10,96 => On a link with fewer slots, the rest are reserved: B-C.
        from,to,km / A,B,10 / B,A,12 => A link whose two directions differ in length has the longer: A-B.
        from,to,km / Paris,Marseille,10 / Paris,Marseile,10 => Sites with nearly the same name are different sites: Marseile and Marseille.
        from,to,km / A,B,10 / B,C,20 / Total,,45 => row 4, column C: The total is 45, and the rows above it add up to 30. Check that none is missing.
        from,to,km,note / A,B,10,no huts => These remarks bear on the line, and no plan takes account of them: "no huts" under "note".
        from,to,km,fibre type / A,B,80,unknown => A fibre of unknown type is SSMF: row 2.
        from,to,km,loss dB / A,B,180,40 => These are each read as one long span. If there are amplifiers on the way, list the spans or give the link's number of huts: A-B (180 km).
        site,type / A,ROADM / B,ROADM / Z,ILA & from,to,km / A,B,80 => Amplifier sites that lie on no link: Z.
        NET & link,span no,km,loss / Dijon-Lyon,1,95,20 / Dijon-Lyon,2,96,20 => These links differ from their spans, and take the spans' length: Dijon-Lyon (195.5 and 191 km).
        NET & from,to,type / Paris,Lyon,800GE => No mode has the rate and a client port for services of 800 Gb/s: s1.
        NET & from,to,type,one way / Paris,Lyon,10GE,yes => A service runs both ways, so each of these one-way rows is a two-way service: s1.
        NET & from,to,type,status / Paris,Lyon,10GE,in service => These are in service, and are planned as new. Remove those that live channels carry already: s1.
        NET & from,to,type,status / Paris,Lyon,10GE,On hold => Rows with these statuses count like any other: On hold.
        NET & from,to,type,status / Paris,Lyon,10GE,Disconnected => Rows whose status is disconnected: row 2.
        NET & mode,Gb/s,GHz,client ports / M,400,75,2x100GE => Client ports are not counted, so these modes may be given more services than they have ports: M.
        NET & mode,Gb/s,GHz,client ports / M,100,50,10GE or QSFP => row 2: "QSFP" is no client port. Write types or rates, as in "10x10GE or 1x100GE" or "10 | 100". Until then, the mode takes any service.
        """)
    void theReportSaysWhatWasMadeOfADoubtfulTable(String tables, String sentence) {
        assertThat(said(tables)).contains(sentence);
    }

    @Test
    void aFlexibleGridIsNotCalledFixed() {
        assertThat(said("from,to,km,Grid / A,B,10,Flex")).noneMatch(line -> line.contains("fixed"));
    }

    @Test
    void aRouteMayNameASiteWithAnArrowInItsName() {
        assertThat(said("from,to,km / A,B->1,10 / B->1,C,10 & from,to,slots,route / A,C,4,A > B->1 > C"))
                .contains("1 row of requests.");
    }
}
