package org.ryokin.csv.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.contract.ContractsFile;
import org.ryokin.csv.pricing.PricesFile;
import org.ryokin.csv.receivables.AdjustmentsFile;
import org.ryokin.csv.receivables.PaymentsFile;
import org.ryokin.csv.reconciliation.LegacyBalancesFile;
import org.ryokin.csv.reconciliation.LegacyBillsFile;
import org.ryokin.csv.table.Fuzzing;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.tariff.Catalog;

/** Fuzzes delimited tables, as contracts, payments, adjustments, old bills, old balances and prices. */
public final class TablesFuzzer {
    static final Catalog CATALOG = YamlCatalog.shipped().load().catalog();

    private TablesFuzzer() {}

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        Fuzzing.write(corpus[0], seeds());
    }

    public static List<byte[]> seeds() throws IOException {
        String bills = Fuzzing.example("migration/bills.csv", 4);
        List<byte[]> seeds = new ArrayList<>(Fuzzing.utf8(
                bills,
                "sep=;\r\n単位:円\r\n契約番号;料金;;\r\n;請求年月;請求額;割引\r\n1;2024-12;1.200,00;▲5\r\n合計;;1200;\r\n",
                """
                contract_id,customer_name,supply_point,plan,capacity,start_date,reading_day,first_bill_month,end_date,valid_from,ヒートポンプ式暖房機(kVA)
                1,見本,0100000000000000009101,hepco-e-time-3-plus,8kVA,R5.7.10,10,2025-01,,,3.4
                2,"a ""b"" c",0200000000000000009102,echiten-home,40A,2024/5/10,10,2025-01,2026-01-10,2025-03-10,
                """,
                "契約番号\t請求年月\t入金日\t入金額(円)\t入金番号\n00101\t2024年12月\t2025/1/6 9:30\t¥25,169-\tA1\n",
                "請求先番号,入金日,金額,料金月\nA-1,2025-01-06,500,\n",
                "契約番号,種類,日付,金額,理由,税区分,売上日,料金月\n1,開始残高,R7.1.6,▲500,移行,,,\n2,credit,2025/1/6,(5),x,非課税,2025-01-01,2024-12\n",
                "お客さま番号,残高(円)\n1,\"△1,200\"\n2,0\n合計,-1200\n",
                "bill_month,through,series,value,status,source\n2025-05,2026-04,levy,3.98,published,x\n",
                "month,crude,lng,coal,status\n202501,80000,90000,25000,estimated\n",
                "受渡日,時刻コード,エリアプライス東京(円/kWh)\n2024/04/01,1,10.01\n2024/04/01,2,\n"));
        seeds.add(bills.getBytes(Charset.forName("windows-31j")));
        seeds.add(bills.getBytes(Charset.forName("UTF-16")));
        return seeds;
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        readAsEveryKind(Fuzzing.file("table.csv", bytes), Mapping.NONE);
    }

    public static void readAsEveryKind(InputFile file, Mapping mapping) {
        Fuzzing.onlyReports(report -> new ContractsFile(file, mapping, done -> {})
                .read(CATALOG, (line, id, row) -> assertThat(row.get()).isNotNull(), report));
        Fuzzing.onlyReports(report -> new PaymentsFile(List.of(file), mapping).read((payment, faults) -> {}, report));
        Fuzzing.onlyReports(
                report -> new AdjustmentsFile(List.of(file), mapping).read((adjustment, faults) -> {}, report));
        Fuzzing.onlyReports(report -> LegacyBalancesFile.holdsBalances(file, mapping));
        Fuzzing.onlyReports(
                report -> LegacyBalancesFile.read(file, mapping, balance -> {}, report::fault, report::warn));
        Fuzzing.onlyReports(report -> LegacyBillsFile.read(file, mapping, bill -> {}, report::fault, report::warn));
        Fuzzing.onlyReports(
                report -> new PricesFile(List.of(file), mapping, null).read(price -> {}, new SpotPrices(), report));
    }
}
