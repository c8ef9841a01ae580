#include "core/base/dates.h"
#include "core/base/identify.h"
#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/formats/psych_dump.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_writer.h"
#include "core/source/encoding.h"
#include "tests/support/random_text.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

class Values : public QObject
{
    Q_OBJECT

private slots:
    void labelsGiveRailsIds()
    {
        QCOMPARE(identify(u"george"), 380982691);
        QCOMPARE(compositePart(identify(u"george"), 2), 450188941);
        EXPECT_TEXT(identifyUuid(u"george"), "cd6a9e3b-1b93-5f18-b25c-a4218d3f5849");
    }

    void aPartOfATextIsATextLikeAnyOther()
    {
        const Value part = Value(u"name: Scout bee"_s).sliced(6, 9).sliced(0, 5);
        const Value whole = u"Scout"_s;
        QCOMPARE(part, whole);
        QCOMPARE(qHash(part), qHash(whole));
        QCOMPARE(part.toString(), u"Scout"_s);
        QCOMPARE(part.toBytes(), "Scout");
        QCOMPARE(Value(Value::Map{{part, 1}})[u"Scout"].integer(), 1);
        QCOMPARE(whole.sliced(2, 0), Value(u""_s));
        QVERIFY(part != Value(Symbol{u"Scout"_s}));
    }

    void aTimeKeepsAllItsParts()
    {
        const Timestamp time = Value(Timestamp{-1, 999'999'999, -86'399}).time();
        QCOMPARE(time.seconds, -1);
        QCOMPARE(time.nanoseconds, 999'999'999);
        QCOMPARE(time.offset, -86'399);
    }

    void decimalsKeepEveryDigit()
    {
        EXPECT_TEXT(plainDecimal(u"12345678901234567890.125", 2), "12345678901234567890.13");
        EXPECT_TEXT(plainDecimal(u"-9.995", 2), "-10.0");
        EXPECT_TEXT(plainDecimal(u"0.004", 2), "0.0");
        EXPECT_TEXT(plainDecimal(u"1.5e3"), "1500.0");
        EXPECT_TEXT(leadingNumber(u" 1_000.5kg"), "1000.5");
        EXPECT_TEXT(formatFloat(1e16), "1.0e+16");
        EXPECT_TEXT(formatFloat(0.1 + 0.2), "0.30000000000000004");
    }

    void plainDecimalsTakeAShortWayToTheSameDigits()
    {
        QRandomGenerator random(7);
        const auto digits = [&] {
            QString text;
            for (int count = random.bounded(1, 5); count > 0; --count)
                text += QStringView(u"0059")[random.bounded(4)];
            return text;
        };
        for (int round = 0; round < 5000; ++round) {
            const QString number = digits() + u'.' + digits();
            const int scale = random.bounded(-1, 4);
            const int significant = random.bounded(-1, 7);
            QCOMPARE(plainDecimal(number, scale, significant),
                     plainDecimal(QString(u'+' + number), scale, significant));
            QCOMPARE(parseFloat(number), number.toDouble());
        }
        EXPECT_TEXT(formatFloat(1e-5) + u' ' + formatFloat(-1.5e300) + u' ' + formatFloat(1e15),
                    "1.0e-05 -1.5e+300 1.0e+15");
        EXPECT_TEXT(formatFloat(999999999999999.0) + u' ' + formatFloat(1234567890123456.5),
                    "999999999999999.0 1234567890123456.5");
    }

    void timesHaveRubysSpelling()
    {
        EXPECT_TEXT(formatTimestamp({fromCivil({33, 1, 2, 3, 4, 5}), 7000}), "0033-01-02 03:04:05.000007");
        EXPECT_TEXT(formatTimestamp({fromCivil({-44, 3, 15})}), "-0044-03-15 00:00:00");
        EXPECT_TEXT(formatIso8601({fromCivil({12345, 12, 31, 20}), 0, -12'600}, 0), "12345-12-31T16:30:00-03:30");
    }

    void jsonKeepsOrderAndWideIntegers()
    {
        const QByteArray json = R"({"z":9007199254740993,"a":[123456789012345678901234567890,"<é>",null]})";
        EXPECT_TEXT(toJson(*parseJson(json)), json);
        EXPECT_TEXT(toJson(u"<&>"_s, JsonStyle::Rails), R"("\u003c\u0026\u003e")");
        QVERIFY(!parseJson("{\"a\":"));
        QVERIFY(!parseJson(QByteArray(100'000, '[')));
    }

    void suggestionsAreNear()
    {
        EXPECT_TEXT(nearestWord(u"nroth"_s, {u"south"_s, u"north"_s}), "north");
        EXPECT_TEXT(nearestWord(u"west"_s, {u"south"_s, u"north"_s}), "");
    }

    void halfACharacterIsAnError() { QCOMPARE(decode(*encode(u"a:\nb:"_s, {"UTF-16LE", true}) + 'x').error().line, 2); }

    void aNumberPastUnicodeIsAnError() { QVERIFY(!decode(QByteArray::fromHex("0000feff fc09feff"))); }

    void keysWithinKeysStayShort()
    {
        const auto nested = readYaml(QString(60, u'{') + u'a' + QString(60, u'}'));
        REQUIRE(nested);
        QVERIFY(nested->toString().size() < 1000);
    }

    void anyTextSurvivesYaml()
    {
        QRandomGenerator random(1);
        for (int round = 0; round < 3000; ++round) {
            const QString text = awkwardText(random);
            const QStringList documents{u"r: {k: %1}"_s.arg(inlineYaml(text, YamlContext::Flow)),
                                        u"r:\n  k: %1\n"_s.arg(inlineYaml(text)),
                                        u"r:\n  k: %1\n"_s.arg(inlineYaml(text, YamlContext::Block, u'\'')),
                                        dumpLikePsych(Value::Map{{u"r"_s, Value::Map{{u"k"_s, text}}}}),
                                        writeYamlRecord({u"r"_s, {{u"k"_s, text}}}).replace(u"<%%"_s, u"<%"_s)};
            for (const QString& document : documents) {
                const auto read = readYaml(document);
                QVERIFY2(read && (*read)[u"r"][u"k"] == Value(text), qPrintable(document));
            }
        }
    }

    /// As Ruby's strftime("%F") has them.
    void yearsHaveAtLeastFourDigits()
    {
        QCOMPARE(formatDate(QDate(7, 1, 2)), u"0007-01-02"_s);
        QCOMPARE(formatDate(QDate(10'203, 12, 31)), u"10203-12-31"_s);
        QCOMPARE(formatDate(QDate(-44, 3, 15)), u"-0044-03-15"_s);
    }

    void anOffsetOfMoreThanADayIsNotWrappedAround()
    {
        QCOMPARE(formatOffset(-(5 * 3600 + 30 * 60)), u"-05:30"_s);
        QCOMPARE(formatOffset(30 * 3600), u"+30:00"_s);
    }

    void calendarRoundTrips()
    {
        QRandomGenerator random(2);
        for (int round = 0; round < 2000; ++round) {
            const qint64 seconds = random.bounded(qint64(-30'000'000'000), qint64(200'000'000'000));
            QCOMPARE(fromCivil(toCivil(seconds)), seconds);
            QCOMPARE(formatTimestamp({seconds}),
                     QDateTime::fromSecsSinceEpoch(seconds, QTimeZone::utc()).toString(u"yyyy-MM-dd HH:mm:ss"));
        }
    }
};

QTEST_GUILESS_MAIN(Values)
#if __has_include("tst_values.moc")
#include "tst_values.moc"
#endif
