package org.ryokin.application.access;

import java.util.Set;

/** Someone who has proved who they are. The name goes in the audit log. */
public record Caller(String name, Set<Role> roles) {}
