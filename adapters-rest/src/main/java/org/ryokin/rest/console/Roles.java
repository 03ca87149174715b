package org.ryokin.rest.console;

import java.util.Collections;
import java.util.List;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;

/** Who may open a page or send a form, besides an admin. They are the roles that the API asks for the same thing. */
final class Roles {
    static final List<Role> ANYONE = List.of(Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR);
    static final List<Role> STAFF = List.of(Role.BACK_OFFICE, Role.AUDITOR);
    static final List<Role> CLERKS = List.of(Role.BACK_OFFICE);
    static final List<Role> AUDITORS = List.of(Role.AUDITOR);
    static final List<Role> ADMINS = List.of();

    private Roles() {}

    static boolean admit(List<Role> roles, Caller caller) {
        return caller.roles().contains(Role.ADMIN) || !Collections.disjoint(caller.roles(), roles);
    }
}
