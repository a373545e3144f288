package org.panelwire.runtime.internal.device;

import java.util.Map;

/** Makes devices known to consumers. Calls may run consumers' code, and so may block. */
@FunctionalInterface
public interface Publisher {
    /** One registered service. */
    interface Publication {
        void update(Map<String, Object> properties);

        void withdraw();
    }

    Publication publish(Engine engine, Map<String, Object> properties);
}
