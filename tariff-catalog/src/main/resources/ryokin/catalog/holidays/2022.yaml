format: 1
kind: holidays
id: national
effective: 2022-01-01
documents:
  cabinet-office:
    title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
    url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
days:
  2022-01-01: '元日'
  2022-01-10: '成人の日'
  2022-02-11: '建国記念の日'
  2022-02-23: '天皇誕生日'
  2022-03-21: '春分の日'
  2022-04-29: '昭和の日'
  2022-05-03: '憲法記念日'
  2022-05-04: 'みどりの日'
  2022-05-05: 'こどもの日'
  2022-07-18: '海の日'
  2022-08-11: '山の日'
  2022-09-19: '敬老の日'
  2022-09-23: '秋分の日'
  2022-10-10: 'スポーツの日'
  2022-11-03: '文化の日'
  2022-11-23: '勤労感謝の日'
