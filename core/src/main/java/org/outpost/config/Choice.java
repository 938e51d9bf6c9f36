package org.outpost.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.outpost.api.Step;

/**
 * The plugin that a key chooses, with its checked settings.
 *
 * @param <T> the SPI, which says among which plugins the choice is made
 * @param id the plugin's id
 * @param settings its keys
 */
@SuppressWarnings("UnusedTypeParameter") // Shapes reads it from the record that holds the choice.
public record Choice<T extends Step>(String id, ObjectNode settings) {}
