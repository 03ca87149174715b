# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: shikoku-capped
# The day of the oldest plan version that needs this formula.
effective: 2024-04-01
name: {ja: 四国 燃料費調整（上限あり）, en: "Shikoku fuel adjustment, capped"}

documents:
  copies:
    title: {ja: 第三者による算式の写し, en: Third parties' copies of the formula}

weights:
  crude: 0.0875
  lng: 0.0770
  coal: 1.1770
  source: &formula
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: secondary
    note:
      ja: 四国の燃料費調整の算式は二次資料によります。2026年11月の改定で変わったかは不明です。
      en: The Shikoku fuel formula was read in copies. Whether it changed with the rates of November 2026 is not known.
base-price: {yen: 80000, source: *formula}
cap:
  yen: 120000
  source: &assumed
    document: copies
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: assumed
    note:
      ja: 四国の上限価格と基準単価は仮定です。
      en: The Shikoku cap and base units are assumed.
base-unit: {yen: 0.154, source: *assumed}
covered-base-unit: {yen: 1.694, source: *assumed}
roundings:
  average: {mode: half-up, to: 100}
  unit-price: {mode: half-up, to: 0.01}
  source: *formula
