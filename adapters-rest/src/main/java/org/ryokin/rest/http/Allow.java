package org.ryokin.rest.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.ryokin.application.access.Role;

/** The roles that may call a route, beside the admin, who may call any. A route without this is the admin's alone. It cannot go on a class, where Micronaut would add its roles to each method's. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Allow {
    Role[] value();
}
