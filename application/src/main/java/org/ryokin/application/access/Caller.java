package org.ryokin.application.access;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Someone who has proved who they are. The name goes in the audit log. */
public record Caller(String name, Set<Role> roles) {

    /** Refuses unless the caller has one of the roles, or is an admin. */
    public void requireAnyOf(Role... others) {
        Set<Role> allowed = EnumSet.of(Role.ADMIN, others);
        if (Collections.disjoint(allowed, roles)) {
            throw Refusal.of(
                    ErrorCode.FORBIDDEN,
                    "この操作には次のいずれかのロールが必要です: {0}。",
                    "This needs one of the roles {0}.",
                    allowed.stream().map(Role::code).toList());
        }
    }
}
