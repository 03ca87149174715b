package org.ryokin.application.settings;

import java.util.Optional;

/** The port to stored settings. */
public interface SettingsStore {

    Optional<String> get(String name);

    void put(String name, String value);
}
