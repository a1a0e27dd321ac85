package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.junit.jupiter.api.Test;

/** Two threads that first use the planner at once would wait for ever on classes whose constants need each other. */
class ClassInitialisationTest {
    @Test
    void noTwoClassesNeedEachOtherToSetTheirConstants() {
        Graph<String, DefaultEdge> needs = new SimpleDirectedGraph<>(DefaultEdge.class);
        for (JavaClass type : ArchitectureTest.CLASSES) {
            type.getStaticInitializer().ifPresent(start -> {
                for (JavaClass used : usedBy(start)) {
                    if (!used.equals(type)) {
                        Graphs.addEdgeWithVertices(needs, type.getName(), used.getName());
                    }
                }
            });
            // The body of an enum's constant is only ever reached through its enum.
            type.getRawSuperclass()
                    .filter(parent -> !parent.isEnum())
                    .ifPresent(parent -> Graphs.addEdgeWithVertices(needs, type.getName(), parent.getName()));
        }
        assertThat(needs.edgeSet()).hasSizeGreaterThan(100);
        assertThat(new CycleDetector<>(needs)
                        .findCycles().stream()
                                .filter(name -> ArchitectureTest.CLASSES
                                        .get(name)
                                        .getStaticInitializer()
                                        .isPresent()))
                .isEmpty();
    }

    /** The project's classes that some code reaches, other than through the lambdas that it makes. */
    private static Set<JavaClass> usedBy(JavaCodeUnit start) {
        Set<JavaClass> used = new HashSet<>();
        Set<JavaCodeUnit> seen = new HashSet<>(List.of(start));
        Deque<JavaCodeUnit> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            JavaCodeUnit code = open.pop();
            Set<JavaAccess<?>> accesses = new HashSet<>(code.getCallsFromSelf());
            accesses.addAll(code.getFieldAccesses());
            for (JavaAccess<?> access : accesses) {
                if (!access.isDeclaredInLambda()
                        && access.getTargetOwner().getName().startsWith("flexgrid.")) {
                    used.add(access.getTargetOwner());
                    if (access.getTarget().resolveMember().orElse(null) instanceof JavaCodeUnit called
                            && seen.add(called)) {
                        open.push(called);
                    }
                }
            }
        }
        return used;
    }
}
