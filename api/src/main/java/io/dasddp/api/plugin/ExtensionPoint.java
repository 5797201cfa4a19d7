package io.dasddp.api.plugin;

import java.util.List;

/**
 * The plugins of one kind.
 *
 * @param name what messages call one of them, such as "solver"
 * @param type the interface that they implement
 * @param plugins by falling priority, then by id; two that share an id cannot be chosen
 * @param failures why each broken provider could not be loaded
 */
public record ExtensionPoint(
    String name,
    Class<? extends Plugin> type,
    List<InstalledPlugin> plugins,
    List<String> failures) {}
