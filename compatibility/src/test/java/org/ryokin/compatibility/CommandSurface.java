package org.ryokin.compatibility;

import java.util.Arrays;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Reads the commands and options out of a picocli model. */
record CommandSurface(Surface surface) {

    void add(String command, CommandLine line) {
        CommandSpec spec = line.getCommandSpec();
        surface.offer(command);
        if (line.isCaseInsensitiveEnumValuesAllowed()) {
            surface.offer(command + " takes choices in any case");
        }
        for (OptionSpec option : spec.options()) {
            for (String name : option.names()) {
                addArgument(command, name, option);
            }
        }
        for (PositionalParamSpec parameter : spec.positionalParameters()) {
            addArgument(command, nameOf(parameter), parameter);
        }
        spec.argGroups().forEach(group -> addGroup(command, group));
        line.getSubcommands().forEach((name, below) -> add(command + " " + name, below));
    }

    private void addArgument(String command, String name, ArgSpec argument) {
        String it = command + " " + name;
        surface.offer(it);
        for (int values = argument.arity().min();
                values <= Math.min(argument.arity().max(), argument.arity().min() + 2);
                values++) {
            surface.offer(it + " takes " + values + " value(s)");
        }
        if (argument.isMultiValue()) {
            surface.offer(it + " may be repeated");
        }
        if (!argument.splitRegex().isEmpty()) {
            surface.offer(it + " is split at " + argument.splitRegex());
        }
        for (Class<?> type : argument.auxiliaryTypes()) {
            surface.offer(it + " is " + kindOf(type));
            if (type.isEnum()) {
                Arrays.stream(type.getEnumConstants())
                        .forEach(choice -> surface.offer(
                                it + " may be " + choice.toString().toLowerCase(Locale.ROOT)));
            }
        }
        ArgGroupSpec group = argument.group();
        if (argument.required() && (group == null || !group.exclusive())) {
            surface.demand(
                    command,
                    "requires " + nameOf(argument)
                            + (group == null || group.multiplicity().min() > 0 ? "" : " with its group"));
        }
    }

    private void addGroup(String command, ArgGroupSpec group) {
        if (group.exclusive()) {
            if (group.multiplicity().min() > 0) {
                surface.demand(command, "requires one of a group of options");
            }
            for (ArgSpec one : group.args()) {
                for (ArgSpec other : group.args()) {
                    if (!one.equals(other)) {
                        surface.demand(
                                command + " " + nameOf(one),
                                "excludes " + nameOf(other),
                                command + " " + nameOf(other));
                    }
                }
            }
        }
        group.subgroups().forEach(inner -> addGroup(command, inner));
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? option.longestName()
                : "<argument " + (((PositionalParamSpec) argument).index().min() + 1) + ">";
    }

    /** As the user sees it, so that a Java type may be renamed or boxed. */
    private static String kindOf(Class<?> type) {
        return type.isEnum()
                ? "a choice"
                : switch (type.getSimpleName()) {
                    case "boolean", "Boolean" -> "a flag";
                    case "int", "Integer", "long", "Long" -> "a whole number";
                    default -> "text";
                };
    }
}
