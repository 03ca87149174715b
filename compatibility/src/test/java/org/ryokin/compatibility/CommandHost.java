package org.ryokin.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.expr.ExprEditor;
import javassist.expr.MethodCall;

/**
 * Runs inside a program, and calls its {@code main} once for each line of standard input. A JVM for each of some
 * hundred commands would take many minutes. A command's output is followed by a zero byte, then its exit status.
 */
final class CommandHost {

    private CommandHost() {}

    public static void main(String[] unused) throws Exception {
        CtClass main = ClassPool.getDefault().get(Inside.MAIN);
        main.instrument(new ExprEditor() {
            @Override
            public void edit(MethodCall call) throws CannotCompileException {
                if (call.getClassName().equals("java.lang.System")
                        && call.getMethodName().equals("exit")) {
                    call.replace("if (true) throw new " + Inside.Left.class.getName() + "(Integer.valueOf($1));");
                }
            }
        });
        main.toClass(Class.forName(main.getPackageName() + ".package-info"));

        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        System.setIn(InputStream.nullInputStream());
        for (String line = commands.readLine(); line != null; line = commands.readLine()) {
            int status = (Integer) Inside.callMain(line.split(" "));
            System.out.write(0);
            System.out.write(status);
            System.out.flush();
        }
        System.exit(0);
    }
}
