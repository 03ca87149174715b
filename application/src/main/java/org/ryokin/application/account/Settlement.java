package org.ryokin.application.account;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/** The port to whether contracts are done with. */
@Internal
public interface Settlement {

    /** Why any of some contracts is not yet ended, fully billed and settled. */
    List<Text> obstacles(Collection<String> contracts, LocalDate today);
}
