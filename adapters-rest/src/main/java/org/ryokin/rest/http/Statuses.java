package org.ryokin.rest.http;

import io.micronaut.http.HttpStatus;
import org.ryokin.domain.common.ErrorCode;

/** The HTTP status of each refusal. */
public final class Statuses {
    private Statuses() {}

    public static HttpStatus of(ErrorCode code) {
        return switch (code) {
            case INVALID_REQUEST, INVALID_VALUE -> HttpStatus.BAD_REQUEST;
            case UNAUTHENTICATED -> HttpStatus.UNAUTHORIZED;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONTRACT_EXISTS,
                    ACCOUNT_EXISTS,
                    PAYER_CODE_TAKEN,
                    NOT_SETTLED,
                    SUPPLY_POINT_TAKEN,
                    NOT_HELD,
                    BILLING_HELD,
                    NOTHING_TO_BILL,
                    NOTHING_TO_INVOICE,
                    INVOICE_REPLACED,
                    IMPLAUSIBLE_BILL,
                    INVALID_CATALOG,
                    LATER_RELEASE -> HttpStatus.CONFLICT;
            case STALE_REVISION -> HttpStatus.PRECONDITION_FAILED;
            case REVISION_REQUIRED -> HttpStatus.PRECONDITION_REQUIRED;
            case BUSY -> HttpStatus.TOO_MANY_REQUESTS;
            case DATABASE_UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
            case INTERNAL -> HttpStatus.INTERNAL_SERVER_ERROR;
            default -> HttpStatus.UNPROCESSABLE_ENTITY;
        };
    }
}
