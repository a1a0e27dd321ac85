package flexgrid.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WarmUpTest {
    @Test
    void itSearchesAndExplainsBlockedRequests() {
        assertThat(WarmUp.plan(() -> false)).hasSize(2).allSatisfy(plan -> {
            assertThat(plan.lightpaths()).isNotEmpty();
            assertThat(plan.blocked()).isNotEmpty();
            assertThat(plan.profit()).isLessThan(plan.upperBound());
        });
    }

    @Test
    void onceStoppedItBeginsNothing() {
        assertThat(WarmUp.plan(() -> true)).isEmpty();
    }
}
