package flexgrid.io.table;

import java.net.URI;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.simple.SimpleLogger;
import org.apache.logging.log4j.simple.SimpleLoggerContext;
import org.apache.logging.log4j.spi.ExtendedLogger;
import org.apache.logging.log4j.spi.LoggerContext;
import org.apache.logging.log4j.spi.LoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * POI logs through the Log4j API, which prints an error if it finds no provider. This one logs nothing. It has the lowest
 * priority, so an application that brings a provider of its own keeps that.
 */
public final class SilentLogging extends Provider {
    private final LoggerContextFactory factory = new Factory();

    public SilentLogging() {
        super(Integer.MIN_VALUE, CURRENT_VERSION);
    }

    @Override
    public LoggerContextFactory getLoggerContextFactory() {
        return factory;
    }

    private static final class Factory implements LoggerContextFactory {
        private final LoggerContext context = new SimpleLoggerContext() {
            @Override
            public ExtendedLogger getLogger(String name, @Nullable MessageFactory messages) {
                SimpleLogger logger = (SimpleLogger) super.getLogger(name, messages);
                logger.setLevel(Level.OFF);
                return logger;
            }
        };

        @Override
        public LoggerContext getContext(String caller, ClassLoader loader, Object external, boolean current) {
            return context;
        }

        @Override
        public LoggerContext getContext(
                String caller, ClassLoader loader, Object external, boolean current, URI configuration, String name) {
            return context;
        }

        @Override
        public void removeContext(LoggerContext removed) {}
    }
}
