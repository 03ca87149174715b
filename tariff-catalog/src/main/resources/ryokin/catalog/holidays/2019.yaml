format: 1
kind: holidays
id: national
effective: 2019-01-01
documents:
  cabinet-office:
    title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
    url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
days:
  2019-01-01: '元日'
  2019-01-14: '成人の日'
  2019-02-11: '建国記念の日'
  2019-03-21: '春分の日'
  2019-04-29: '昭和の日'
  2019-04-30: '休日'
  2019-05-01: '休日（祝日扱い）'
  2019-05-02: '休日'
  2019-05-03: '憲法記念日'
  2019-05-04: 'みどりの日'
  2019-05-05: 'こどもの日'
  2019-05-06: '休日'
  2019-07-15: '海の日'
  2019-08-11: '山の日'
  2019-08-12: '休日'
  2019-09-16: '敬老の日'
  2019-09-23: '秋分の日'
  2019-10-14: '体育の日（スポーツの日）'
  2019-10-22: '休日（祝日扱い）'
  2019-11-03: '文化の日'
  2019-11-04: '休日'
  2019-11-23: '勤労感謝の日'
