<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- No stack traces from libraries: their messages can quote a request or a row. -->
      <pattern>%d{"yyyy-MM-dd'T'HH:mm:ss.SSSXXX"} %level %logger{0}: %msg%nopex%n</pattern>
    </encoder>
  </appender>
  <!-- These repeat, with the data at hand, failures that Ryokin reports itself. -->
  <logger name="io.micronaut.http.server" level="OFF"/>
  <logger name="io.micronaut.transaction" level="OFF"/>
  <logger name="io.micronaut.data" level="OFF"/>
  <logger name="com.zaxxer.hikari" level="OFF"/>
  <logger name="org.flywaydb" level="OFF"/>
  <logger name="org.jooq" level="OFF"/>
  <!-- These speak of fonts that no statement uses. One that is lacking is refused by name. -->
  <logger name="org.apache.pdfbox" level="ERROR"/>
  <logger name="org.apache.fontbox" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
