# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: okinawa-capped
# The day of the oldest plan version that needs this formula.
effective: 2024-04-01
name: {ja: 沖縄 燃料費調整（上限あり）, en: "Okinawa fuel adjustment, capped"}

documents:
  notices:
    title: {ja: 電力会社が毎月公表する調整単価, en: The unit prices that the utility publishes each month}

published-only:
  source:
    document: notices
    clause: {ja: 燃料費調整, en: fuel adjustment}
    status: assumed
    note:
      ja: この調整の算式は入手していないため、毎月の公表単価をそのまま使います。
      en: This adjustment's formula is not held, so each month's published unit price is used as it stands.
