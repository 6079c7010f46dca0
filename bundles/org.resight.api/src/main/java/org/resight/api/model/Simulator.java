package org.resight.api.model;

import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;
import org.resight.api.plugin.Options;
import org.resight.api.plugin.Plugin;

/** Makes data whose truth is known. The option key {@code type} is taken. */
@ConsumerType
public interface Simulator extends Plugin {
    Simulation simulate(Options options, RandomGenerator random);
}
