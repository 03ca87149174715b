# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: kyushu-island-high-voltage
# The day of the oldest plan version that needs this formula.
effective: 2025-04-01
name: {ja: 九州（離島）高圧 燃料費等調整, en: Kyushu islands high-voltage adjustment}

documents:
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

published-only:
  bands: [peak, day-summer, day-other, night]
  source:
    document: practice
    clause: {ja: 燃料費等調整, en: adjustment}
    status: assumed
    note:
      ja: 燃料費・離島・市場価格の調整を合わせた、毎月の公表単価をそのまま使います。算式は収録していません。
      en: Each month's published unit price is taken as it stands, with fuel, island and market in one. Its formula is not held.
