package org.ryokin.domain.contract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameKeyTest {

    /** These keys are stored, so none of them may change without a migration. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ヤマダ　ハナコ | やまだはなこ
            ﾔﾏﾀﾞ ﾊﾅｺ | やまだはなこ
            やまた゛ はなこ | やまだはなこ
            ﾊﾟｰｸ ｳﾞｨﾗ | ぱーくゔぃら
            イスヾ | いすゞ
            ｺ-ﾎﾟ ｼﾞｮﾝ･ｽﾐｽ | こーぽじょんすみす
            霞ヶ関 | 霞ゖ関
            ＡＢＣ　Ｄｅｎｋｉ | abcdenki
            ÉCOLE ΟΔΟΣ οδος | écoleοδοσοδοσ
            ㈱見本−１ | (株)見本-1
            葛\uDB40\uDD00城\u200B\t𠮷子 | 葛城𠮷子
            髙橋 高橋 | 髙橋高橋
            100%_ | 100%_
            """)
    void aNameHasOneKeyHoweverItIsTyped(String name, String key) {
        assertThat(NameKey.of(name)).isEqualTo(key);
    }
}
