format: 1
columns:
  contract_id: KEIYAKU_NO
  customer_name: MEIGI
  supply_point: CHITEN_NO
  plan: MENU_CD
  capacity: YORYO
  start_date: KAISHI_YMD
  reading_day: KENSHIN
fixed:
  first_bill_month: 2025-01
codes:
  plan:
    E3: hepco-e-time-3-plus
    H1: echiten-home
