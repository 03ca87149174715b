# yaml-language-server: $schema=../../catalog.schema.json
format: 1
kind: wheeling

documents:
  copies:
    title: {ja: 第三者による転載, en: Third parties' copies}

# 託送料金相当額 for low voltage, yen per kWh. Papers give it for reference, and no bill is worked out from it.
# Issued papers rest on these rows, so never edit one. A new figure is a new row from a later day.
figures:
  - area: hokkaido
    from: 2024-04-01
    yen-per-kwh: 10.62
    source: &copied
      document: copies
      clause: {ja: 託送料金相当額（2024年4月時点）, en: "Wheeling charge equivalent, as of April 2024"}
      status: secondary
      note: {ja: その後の改定は収録していません。, en: No later revision is held.}
  - {area: tohoku, from: 2024-04-01, yen-per-kwh: 11.20, source: *copied}
  - {area: tokyo, from: 2024-04-01, yen-per-kwh: 9.44, source: *copied}
  - {area: chubu, from: 2024-04-01, yen-per-kwh: 10.04, source: *copied}
  - {area: hokuriku, from: 2024-04-01, yen-per-kwh: 9.27, source: *copied}
  - {area: kansai, from: 2024-04-01, yen-per-kwh: 8.61, source: *copied}
  - {area: chugoku, from: 2024-04-01, yen-per-kwh: 10.21, source: *copied}
  - {area: shikoku, from: 2024-04-01, yen-per-kwh: 10.14, source: *copied}
  - {area: kyushu, from: 2024-04-01, yen-per-kwh: 10.27, source: *copied}
