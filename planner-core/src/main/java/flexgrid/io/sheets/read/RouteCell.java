package flexgrid.io.sheets.read;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.LineSites;
import flexgrid.io.sheets.Lists;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a route that is written as link ids or as the nodes along it, in either direction. */
final class RouteCell {
    private RouteCell() {}

    /** The link ids from one end to the other, or an {@link InputException} with no place. */
    static List<String> read(String written, String from, String to, DraftNetwork network) {
        String cell = withoutLineSites(written, network);
        if (cell.isEmpty()) {
            return List.of();
        }
        List<String> linkIds = known(cell, network.links());
        for (List<String> route : List.of(linkIds, reversed(linkIds))) {
            if (network.leads(from, to, route)) {
                return route;
            }
        }
        if (known(cell, network.nodes()).isEmpty()) {
            if (!linkIds.isEmpty()) {
                throw new InputException(
                        "",
                        "The links " + Words.some(linkIds) + " do not lead from " + from + " to " + to
                                + ". List every link, in order.");
            }
            if (Lists.countKnown(Lists.likeliest(cell, network.links()), network.links()) > 0) {
                return Lists.resolve(cell, network.links());
            }
        }
        List<String> nodes = new ArrayList<>(Lists.resolve(cell, network.nodes()));
        if (nodes.indexOf(to) == 0 && nodes.size() > 1) {
            Collections.reverse(nodes);
        }
        if (nodes.indexOf(from) != 0) {
            nodes.add(0, from);
        }
        if (!nodes.get(nodes.size() - 1).equals(to)) {
            nodes.add(to);
        }
        return IntStream.range(1, nodes.size())
                .mapToObj(i -> hop(nodes.get(i - 1), nodes.get(i), network))
                .toList();
    }

    /** The first and last node of a route that is given without its ends. */
    static List<String> ends(String written, DraftNetwork network) {
        String cell = withoutLineSites(written, network);
        List<String> linkIds = known(cell, network.links());
        List<String> nodes = linkIds.isEmpty() ? Lists.resolve(cell, network.nodes()) : List.of();
        if (!linkIds.isEmpty()) {
            Link first = network.links().get(linkIds.get(0));
            nodes = network.walk(first.from(), linkIds);
            nodes = nodes.isEmpty() ? network.walk(first.to(), linkIds) : nodes;
        }
        if (nodes.size() < 2) {
            throw new InputException(
                    "",
                    Suggestions.quoted(cell) + " is not a whole route. List its links, or all its sites, in order.");
        }
        return List.of(nodes.get(0), nodes.get(nodes.size() - 1));
    }

    /** A route may name the amplifier sites that it passes. */
    private static String withoutLineSites(String cell, DraftNetwork network) {
        LineSites sites = network.lineSites();
        return !sites.anyPassed()
                ? cell
                : Lists.readings(cell)
                        .filter(names -> names.stream().anyMatch(sites::isPassed)
                                && names.stream()
                                        .allMatch(name -> sites.isPassed(name)
                                                || network.nodes().find(name).isPresent()))
                        .findFirst()
                        .map(names -> Lists.join(names.stream()
                                .filter(name -> !sites.isPassed(name))
                                .toList()))
                        .orElse(cell);
    }

    private static String hop(String from, String to, DraftNetwork network) {
        List<String> links = network.between(from, to);
        if (links.isEmpty()) {
            throw new InputException(
                    "",
                    "No link joins " + from + " and " + to
                            + ". List every site of the route, or put sites to pass in a \"via\" column.");
        }
        if (links.size() > 1) {
            throw new InputException(
                    "",
                    "Parallel links join " + from + " and " + to + ": " + Words.some(links)
                            + ". Write the route as link ids.");
        }
        return links.get(0);
    }

    private static List<String> known(String cell, Catalogue<?> catalogue) {
        return Lists.readings(cell)
                .filter(names -> Lists.allKnown(names, catalogue))
                .findFirst()
                .map(names -> names.stream()
                        .flatMap(name -> catalogue.find(name).stream())
                        .toList())
                // Spans that were joined into one link all name that link.
                .map(ids -> IntStream.range(0, ids.size())
                        .filter(i -> i == 0 || !ids.get(i).equals(ids.get(i - 1)))
                        .mapToObj(ids::get)
                        .toList())
                .orElse(List.of());
    }

    static List<String> reversed(List<String> items) {
        List<String> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }
}
