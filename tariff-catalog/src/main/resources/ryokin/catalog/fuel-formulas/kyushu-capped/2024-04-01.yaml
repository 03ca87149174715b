# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: kyushu-capped
# The day of the oldest plan version that needs this formula.
effective: 2024-04-01
name: {ja: 九州 燃料費調整（上限あり）, en: "Kyushu fuel adjustment, capped"}

documents:
  copies:
    title: {ja: 第三者による算式の写し, en: Third parties' copies of the formula}

weights:
  crude: 0.0053
  lng: 0.1861
  coal: 1.0757
  source: &formula
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: secondary
    note:
      ja: 九州の燃料費調整の算式は二次資料によります。2026年11月の改定で変わったかは不明です。
      en: The Kyushu fuel formula was read in copies. Whether it changed with the rates of November 2026 is not known.
base-price:
  yen: 27400
  source:
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: assumed
    note:
      ja: 九州の基準燃料価格は仮定です。公表された3か月分の調整単価とは合います。
      en: The Kyushu base price is assumed. It fits three published months.
cap:
  yen: 41100
  source: &assumed
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: assumed
    note:
      ja: 九州の上限価格と基準単価は仮定です。
      en: The Kyushu cap and base unit are assumed.
base-unit: {yen: 0.136, source: *assumed}
roundings:
  average: {mode: half-up, to: 100}
  unit-price: {mode: half-up, to: 0.01}
  source: *formula
