package org.panelwire.api.driver;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What all drivers share. Register one of its subtypes as a service, such as {@link DisplayDriver}.
 *
 * <p>A driver may be called from several threads, so it should hold no state. If two bundles offer a model, the one
 * with the higher version is used.
 */
@ConsumerType
public interface Driver {
    /** Returns the models that this driver serves. The runtime asks once. */
    List<? extends Model> models();
}
