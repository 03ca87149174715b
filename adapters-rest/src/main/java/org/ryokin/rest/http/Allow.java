package org.ryokin.rest.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.ryokin.application.access.Role;

/**
 * The roles that may call a route. The admin may call every route, and is the only one who may call a route without
 * this annotation. It is not allowed on classes, because Micronaut would add a class's roles to each method's.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Allow {
    Role[] value();
}
