package org.panelwire.cli.internal;

import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Component;
import org.panelwire.linux.Doctor;
import org.panelwire.linux.Report;

/** Prints the doctor's report. */
@Component(service = ToIntFunction.class, property = Command.NAME + "=doctor")
public final class Diagnose extends Command {
    @Override
    int run(Arguments arguments) {
        Report report = Doctor.examine();
        report.lines().forEach(System.out::println);
        return report.healthy() ? 0 : 1;
    }
}
