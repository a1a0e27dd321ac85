package flexgrid.io.answer;

import flexgrid.study.Case;
import java.math.BigDecimal;
import java.util.Map;

/** Shows how long each case took. Other kinds leave that out, so that a seeded study gives the same file each time. */
public final class TimingFormat implements AnswerFormat {
    @Override
    public Map<String, Object> cells(Case each) {
        return Map.of("seconds", BigDecimal.valueOf(each.time().toMillis(), 3));
    }
}
