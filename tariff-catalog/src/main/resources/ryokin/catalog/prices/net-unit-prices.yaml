# yaml-language-server: $schema=../../catalog.schema.json
format: 1
kind: prices

documents:
  tepco:
    title: {ja: 東京電力エナジーパートナーのウェブサイトの第三者による写し, en: Third parties' copies of TEPCO's pages}
  energia:
    title: {ja: 中国電力のウェブサイトの保存された写し, en: A saved copy of Chugoku Electric Power's page}
    url: https://www.energia.co.jp/elec/seido/nencho/

# The regulated plans' adjustments as the utilities publish them: fuel, with the island adjustment added and the subsidy
# taken off. Each is used only in a month that has no known trade prices, and no unit price of the retailer's own.
prices:
  - {month: 2024-04, formula: tokyo-capped, net-unit-price: -9.21, status: secondary, document: tepco}
  - {month: 2024-05, formula: tokyo-capped, net-unit-price: -9.14, status: secondary, document: tepco}
  - {month: 2024-06, formula: tokyo-capped, net-unit-price: -7.60, status: secondary, document: tepco}
  - {month: 2024-07, formula: tokyo-capped, net-unit-price: -6.09, status: secondary, document: tepco}
  - {month: 2024-08, formula: tokyo-capped, net-unit-price: -6.31, status: secondary, document: tepco}
  - {month: 2024-09, formula: tokyo-capped, net-unit-price: -10.37, status: secondary, document: tepco}
  - {month: 2024-10, formula: tokyo-capped, net-unit-price: -10.19, status: secondary, document: tepco}
  - {month: 2024-11, formula: tokyo-capped, net-unit-price: -8.67, status: secondary, document: tepco}
  - {month: 2024-12, formula: tokyo-capped, net-unit-price: -6.33, status: secondary, document: tepco}
  - {month: 2025-01, formula: tokyo-capped, net-unit-price: -6.51, status: secondary, document: tepco}
  - {month: 2025-02, formula: tokyo-capped, net-unit-price: -9.00, status: secondary, document: tepco}
  - {month: 2025-03, formula: tokyo-capped, net-unit-price: -8.83, status: secondary, document: tepco}
  - {month: 2025-04, formula: tokyo-capped, net-unit-price: -7.38, status: secondary, document: tepco}
  - {month: 2025-05, formula: tokyo-capped, net-unit-price: -6.19, status: secondary, document: tepco}
  - {month: 2025-06, formula: tokyo-capped, net-unit-price: -6.39, status: secondary, document: tepco}
  - {month: 2025-07, formula: tokyo-capped, net-unit-price: -6.88, status: secondary, document: tepco}
  - {month: 2025-08, formula: tokyo-capped, net-unit-price: -9.25, status: secondary, document: tepco}
  - {month: 2025-09, formula: tokyo-capped, net-unit-price: -9.90, status: secondary, document: tepco}
  - {month: 2025-10, formula: tokyo-capped, net-unit-price: -9.65, status: secondary, document: tepco}
  - {month: 2025-11, formula: tokyo-capped, net-unit-price: -7.65, status: secondary, document: tepco}
  - {month: 2025-12, formula: tokyo-capped, net-unit-price: -7.70, status: secondary, document: tepco}
  - {month: 2026-01, formula: tokyo-capped, net-unit-price: -7.72, status: secondary, document: tepco}
  - {month: 2026-02, formula: tokyo-capped, net-unit-price: -12.22, status: secondary, document: tepco}
  - {month: 2026-03, formula: tokyo-capped, net-unit-price: -12.09, status: secondary, document: tepco}
  - {month: 2026-04, formula: tokyo-capped, net-unit-price: -8.93, status: secondary, document: tepco}
  - {month: 2026-05, formula: tokyo-capped, net-unit-price: -7.37, status: secondary, document: tepco}
  - {month: 2026-06, formula: tokyo-capped, net-unit-price: -7.30, status: secondary, document: tepco}
  - {month: 2026-07, formula: tokyo-capped, net-unit-price: -7.19, status: secondary, document: tepco}
  - {month: 2026-08, formula: tokyo-capped, net-unit-price: -10.27, status: secondary, document: tepco}
  - {month: 2026-09, formula: tokyo-capped, net-unit-price: -10.96, status: secondary, document: tepco}
  - {month: 2026-10, formula: tokyo-capped, net-unit-price: -9.30, status: secondary, document: tepco}
  - {month: 2024-11, formula: chugoku-capped, net-unit-price: -10.69, net-covered-price: -160.65, status: secondary, document: energia}
  - {month: 2024-12, formula: chugoku-capped, net-unit-price: -8.44, net-covered-price: -126.71, status: secondary, document: energia}
  - {month: 2025-01, formula: chugoku-capped, net-unit-price: -8.67, net-covered-price: -130.31, status: secondary, document: energia}
  - {month: 2025-02, formula: chugoku-capped, net-unit-price: -11.17, net-covered-price: -167.85, status: secondary, document: energia}
  - {month: 2025-03, formula: chugoku-capped, net-unit-price: -11.03, net-covered-price: -165.63, status: secondary, document: energia}
  - {month: 2025-04, formula: chugoku-capped, net-unit-price: -9.70, net-covered-price: -145.71, status: secondary, document: energia}
  - {month: 2025-05, formula: chugoku-capped, net-unit-price: -8.54, net-covered-price: -128.42, status: secondary, document: energia}
  - {month: 2025-06, formula: chugoku-capped, net-unit-price: -8.84, net-covered-price: -132.86, status: secondary, document: energia}
  - {month: 2025-07, formula: chugoku-capped, net-unit-price: -9.39, net-covered-price: -141.17, status: secondary, document: energia}
  - {month: 2025-08, formula: chugoku-capped, net-unit-price: -11.85, net-covered-price: -177.90, status: secondary, document: energia}
  - {month: 2025-09, formula: chugoku-capped, net-unit-price: -12.56, net-covered-price: -188.74, status: secondary, document: energia}
  - {month: 2025-10, formula: chugoku-capped, net-unit-price: -12.33, net-covered-price: -185.34, status: secondary, document: energia}
  - {month: 2025-11, formula: chugoku-capped, net-unit-price: -10.27, net-covered-price: -154.39, status: secondary, document: energia}
  - {month: 2025-12, formula: chugoku-capped, net-unit-price: -10.23, net-covered-price: -153.73, status: secondary, document: energia}
  - {month: 2026-01, formula: chugoku-capped, net-unit-price: -10.12, net-covered-price: -152.11, status: secondary, document: energia}
  - {month: 2026-02, formula: chugoku-capped, net-unit-price: -14.60, net-covered-price: -219.29, status: secondary, document: energia}
  - {month: 2026-03, formula: chugoku-capped, net-unit-price: -14.50, net-covered-price: -217.69, status: secondary, document: energia}
  - {month: 2026-04, formula: chugoku-capped, net-unit-price: -11.39, net-covered-price: -171.12, status: secondary, document: energia}
  - {month: 2026-05, formula: chugoku-capped, net-unit-price: -9.83, net-covered-price: -147.69, status: secondary, document: energia}
  - {month: 2026-06, formula: chugoku-capped, net-unit-price: -9.76, net-covered-price: -146.74, status: secondary, document: energia}
  - {month: 2026-07, formula: chugoku-capped, net-unit-price: -9.57, net-covered-price: -143.77, status: secondary, document: energia}
  - {month: 2026-08, formula: chugoku-capped, net-unit-price: -12.56, net-covered-price: -188.70, status: secondary, document: energia}
  - {month: 2026-09, formula: chugoku-capped, net-unit-price: -12.93, net-covered-price: -194.01, status: secondary, document: energia}
  - {month: 2026-10, formula: chugoku-capped, net-unit-price: -11.43, net-covered-price: -171.63, status: secondary, document: energia}
  - {month: 2026-11, formula: chugoku-capped, net-unit-price: -7.73, net-covered-price: -116.02, status: secondary, document: energia}
