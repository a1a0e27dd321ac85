package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import flexgrid.io.draft.Imported;
import flexgrid.io.sheets.YearText;
import flexgrid.model.InputException;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Years;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastImportTest {
    @TempDir
    Path path;

    /** Lines are parted by slashes with a space on each side. */
    private Imported read(String table) {
        return new Folder(path).texts(Folder.LINKS, table.replace(" / ", "\n") + "\n");
    }

    /** Of the three years from one. */
    private static String gbps(Scenario scenario, String forecast, int first) {
        return IntStream.range(first, first + 3)
                .mapToObj(year -> scenario.services().stream()
                        .filter(service -> service.years().overlap(year, year)
                                && forecast.equals(service.tags().get(Years.FORECAST)))
                        .mapToInt(service -> service.gbps().intValue())
                        .sum())
                .toList()
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A end,Z end,2027 Gb/s,2028 Gb/s,2029 Gb/s / Paris,Lyon,200,450,300 | 2027 | [200, 500, 300] | rounded up to services of 100 Gb/s.
            from,to,2027,2028,2029 / Paris,Lyon,10,,35                        | 2027 | [10, 10, 40]    | A year with no figure has the traffic of the year before, with any growth.
            from,to,Year 1,Year 2,Year 3 / Paris,Lyon,0,100,200               | 1    | [0, 100, 200]   | These columns are in Gb/s
            from,to,FY29 (Tb/s),FY27 (Tb/s) / Paris,Lyon,1.2,0.4              | 2027 | [400, 400, 1200] | 1 row of traffic by year
            from,to,type,2027,2028 / Paris,Lyon,10GE,2,5                      | 2027 | [20, 50, 50]    | These columns count services of each row's type
            from,to,year,Gb/s / Paris,Lyon,2027,100 / Paris,Lyon,2028,300     | 2027 | [100, 300, 300] | Each row is all the traffic of its ends in its year, and does not add to earlier years.
            from,to,Gb/s,Growth %/yr,start date / Paris,Lyon,400,50%,1/3/2027 | 2027 | [400, 600, 900] | Traffic grows until its fifth year.
            from,to,2027,CAGR / Paris,Lyon,400,0.5                            | 2027 | [400, 600, 900] | Growth is given as a share, so 0.25 is 25% a year.
            from,to,2027,growth / Paris,Lyon,400,5.0E+01                      | 2027 | [400, 600, 900] | Traffic grows until its fifth year.
            from,to,2027,growth / Paris,Lyon,400,５０％                          | 2027 | [400, 600, 900] | Traffic grows until its fifth year.
            from,to,2027,growth / ,,Gb/s,% / Paris,Lyon,400,50                | 2027 | [400, 600, 900] | Traffic grows until its fifth year.
            from,to,type,qty,growth / Paris,Lyon,100GE,2,100                  | 1    | [200, 400, 800] | Traffic that grows from no stated year starts in year 1.
            from,to,2027,until year / Paris,Lyon,100,2028 / Paris,Dijon,,     | 2027 | [100, 100, 0]   | Rows with no traffic in any year
            """)
    void eachLayoutGivesTheTrafficOfEachYear(String table, int first, String expected, String said) {
        Imported imported = read(table);

        assertThat(gbps(imported.scenario(), "expected", first)).isEqualTo(expected);
        assertThat(imported.report().toString()).contains(said);
    }

    @Test
    void aForecastThatEndsFlatKeepsItsLastYear() {
        assertThat(read("from,to,2027,2028 / Paris,Lyon,100,100").scenario().services())
                .extracting(Service::id, Service::years)
                .containsExactly(tuple("Paris-Lyon 2027", new Years(2027, 2028)));
    }

    @Test
    void lowAndHighComeFromAColumnAHeaderOrAName() {
        Folder folder = new Folder(path);
        Imported byName = Folder.read(
                folder.file("links.csv", Folder.LINKS),
                folder.file("forecast.csv", "from,to,2027\nParis,Lyon,100\n"),
                folder.file("forecast-high.csv", "from,to,2027\nParis,Lyon,300\n"));

        assertThat(byName.report().toString()).contains("By its name, this is the high forecast.");
        assertThat(List.of(
                        byName,
                        read("from,to,case,2027 / Paris,Lyon,Base,100 / Paris,Lyon,High,300"),
                        read("from,to,2027,2027 high / Paris,Lyon,100,300")))
                .allSatisfy(imported -> {
                    assertThat(gbps(imported.scenario(), "expected", 2027)).isEqualTo("[100, 100, 100]");
                    assertThat(gbps(imported.scenario(), "high", 2027)).isEqualTo("[300, 300, 300]");
                });
    }

    @Test
    void rowsWithDatesStayWhatTheyAre() {
        assertThat(read("id,from,to,slots,RFS date,End date / r,Paris,Lyon,4,2028-03-01,Q4 2030")
                        .scenario()
                        .requests())
                .extracting(Request::years)
                .containsExactly(new Years(2028, 2030));
        assertThat(read("from,to,type,year / Paris,Lyon,10GE,2027 / Paris,Lyon,10GE,2028")
                        .scenario()
                        .services())
                .extracting(Service::years)
                .containsExactly(new Years(2027, null), new Years(2028, null));
        assertThat(read("from,to,slots,start date / Paris,Lyon,4,soon")
                        .scenario()
                        .requests())
                .extracting(Request::years)
                .containsExactly(Years.ALWAYS);
    }

    @ParameterizedTest
    @CsvSource({
        "2028,2028",
        "01.03.2028,2028",
        "Mar-2028,2028",
        "FY28,2028",
        "Y2,2",
        "31/12/9999,9999",
        "1/3/28,",
        "2027/2028,",
        "46388,2027",
        "123456,"
    })
    void aCellHasOneYearOrNone(String cell, Integer year) {
        assertThat(YearText.ofCell(cell).orElse(null)).isEqualTo(year);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,2027,2028 / Paris,Lyon,100,-5                             | -5 is out of range. Give all the traffic of that year, from 0 up.
            from,to,2027,2028 / Paris,Lyon,800,1.200                          | "1.200" can be read in two ways. Write 1200 or 1.200 Gb/s.
            from,to,2027,2027 Gb/s / Paris,Lyon,100,200                       | The traffic of 2027 is given twice.
            from,to,2027,growth / Paris,Lyon,100,0.5 / Paris,Dijon,100,20     | "0.5" is no clear rate of growth.
            from,to,slots,from year / Paris,Lyon,4,1/3/28                     | "1/3/28" names no year.
            from,to,slots,from year,until year / Paris,Lyon,4,2029,2028       | The row ends in 2028, before it starts in 2029.
            from,to,2027 / Paris,Lyon,900000000                               | services
            from,to,Gb/s in the year of its header / Paris,Lyon,100           | names no year. Add one, as in "2028 Gb/s".
            from,to,2027,"low, expected or high" / Paris,Lyon,100,wild        | "wild" is no forecast. Write low, expected or high.
            """)
    void aDoubtfulFigureIsRefused(String table, String message) {
        assertThatThrownBy(() -> read(table)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
