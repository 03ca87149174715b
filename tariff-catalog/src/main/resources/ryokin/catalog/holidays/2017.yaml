format: 1
kind: holidays
id: national
effective: 2017-01-01
documents:
  cabinet-office:
    title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
    url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
days:
  2017-01-01: '元日'
  2017-01-02: '休日'
  2017-01-09: '成人の日'
  2017-02-11: '建国記念の日'
  2017-03-20: '春分の日'
  2017-04-29: '昭和の日'
  2017-05-03: '憲法記念日'
  2017-05-04: 'みどりの日'
  2017-05-05: 'こどもの日'
  2017-07-17: '海の日'
  2017-08-11: '山の日'
  2017-09-18: '敬老の日'
  2017-09-23: '秋分の日'
  2017-10-09: '体育の日'
  2017-11-03: '文化の日'
  2017-11-23: '勤労感謝の日'
  2017-12-23: '天皇誕生日'
