package org.ryokin.catalog;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.Register;
import org.ryokin.domain.tariff.Source;

/** Reads a plan's registers, and the holidays by which they tell days apart. */
final class RegisterReader {
    private enum Day implements Coded {
        MONDAY,
        TUESDAY,
        WEDNESDAY,
        THURSDAY,
        FRIDAY,
        SATURDAY,
        SUNDAY
    }

    private final FileScope scope;
    private final List<String> ids = new ArrayList<>();

    RegisterReader(FileScope scope) {
        this.scope = scope;
    }

    /** The ids read so far, even of registers that have other faults. */
    List<String> ids() {
        return ids;
    }

    Register register(Node node) {
        Field<String> id = node.required("id", TariffValues::id);
        id.sound().ifPresent(ids::add);
        Field<Text> name = node.required("name", TariffValues::text);
        Field<Source> source = scope.sourceOf(node);
        Field<List<Register.Window>> windows = node.optional("when", Node.someOf(RegisterReader::window));
        Register.Window own = window(node);
        if (node.has("when") && Stream.of("hours", "dates", "days").anyMatch(node::has)) {
            throw Node.fault(
                            "when があるときは、hours・dates・days をその中に書いてください。",
                            "With when, put hours, dates and days inside its items.")
                    .refusal();
        }
        return new Register(id.get(), name.get(), windows.orElse(List.of(own)), source.get());
    }

    Holidays holidays(Node node) {
        Field<List<DayOfWeek>> week = node.optional(
                "days-of-week", Node.listOf(Node.oneOf(Day.class).andThen(day -> DayOfWeek.valueOf(day.name()))));
        Field<Boolean> national = node.required("national", Node::flag);
        Field<List<Register.Season>> dates = node.optional("dates", Node.listOf(TariffValues::season));
        Field<Source> source = scope.sourceOf(node);
        return new Holidays(Set.copyOf(week.orElse(List.of())), national.get(), dates.orElse(List.of()), source.get());
    }

    private static Register.Window window(Node node) {
        Field<List<Register.Hours>> hours = node.optional("hours", Node.someOf(TariffValues::hours));
        Field<List<Register.Season>> dates = node.optional("dates", Node.someOf(TariffValues::season));
        Field<Register.DayType> days = node.optional("days", Node.oneOf(Register.DayType.class));
        return new Register.Window(hours.orElse(List.of()), dates.orElse(List.of()), days.orNull());
    }
}
