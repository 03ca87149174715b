# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: kansai-capped
# The day of the oldest plan version that needs this formula.
effective: 2024-04-01
name: {ja: 関西 燃料費調整（上限あり）, en: "Kansai fuel adjustment, capped"}

documents:
  copies:
    title: {ja: 第三者による算式の写し, en: Third parties' copies of the formula}

weights:
  crude: 0.0140
  lng: 0.3483
  coal: 0.7227
  source: &formula
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: secondary
    note:
      ja: 関西の燃料費調整の算式は二次資料によります。2026年11月の改定で変わったかは不明です。
      en: The Kansai fuel formula was read in copies. Whether it changed with the rates of November 2026 is not known.
base-price: {yen: 27100, source: *formula}
cap:
  yen: 40700
  source: &assumed
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: assumed
    note:
      ja: 関西の上限価格と基準単価は仮定です。
      en: The Kansai cap and base units are assumed.
base-unit: {yen: 0.165, source: *assumed}
covered-base-unit: {yen: 2.475, source: *assumed}
roundings:
  average: {mode: half-up, to: 100}
  unit-price: {mode: half-up, to: 0.01}
  source: *formula
