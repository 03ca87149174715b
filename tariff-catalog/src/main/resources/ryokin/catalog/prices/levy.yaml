# yaml-language-server: $schema=../../catalog.schema.json
format: 1
kind: prices

documents:
  reports:
    title: {ja: 報道および第三者による転載, en: News reports and third parties' copies}

# 再生可能エネルギー発電促進賦課金, yen per kWh, by bill month.
prices:
  - {month: 2022-05, through: 2023-04, levy: 3.45, status: secondary, document: reports}
  - {month: 2023-05, through: 2024-04, levy: 1.40, status: secondary, document: reports}
  - {month: 2024-05, through: 2025-04, levy: 3.49, status: secondary, document: reports}
  - {month: 2025-05, through: 2026-04, levy: 3.98, status: secondary, document: reports}
  - {month: 2026-05, through: 2027-04, levy: 4.18, status: secondary, document: reports}
