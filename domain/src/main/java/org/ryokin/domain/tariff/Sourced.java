package org.ryokin.domain.tariff;

/** A figure or setting with its source. */
public record Sourced<T>(T value, Source source) {}
