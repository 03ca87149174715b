# Fictitious monthly figures for the sample plans' add-ons.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: prices

documents:
  notice:
    title: {ja: 見本電力のお知らせ（架空）, en: Sample Power's notice (fictitious)}

prices:
  - {month: 2024-04, through: 2025-04, add-ons: {mihon-capacity: 130, mihon-capacity-kwh: 1.90}, status: published, document: notice}
  - {month: 2025-05, through: 2027-04, add-ons: {mihon-capacity: 60, mihon-capacity-kwh: 0.80}, status: published, document: notice}
