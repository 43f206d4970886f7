"""Strings to try on each type that is parsed from one: right, wrong and odd. Pydantic says which is which."""

from random import Random

UUID = "0b0e2c5e-7a55-4f0c-9d57-0c1f3c1f7a10"

SPELLINGS: dict[str, list[str]] = {
    "datetime": [
        "2026-03-01T09:00:00Z", "2026-03-01t09:00:00z", "2026-03-01 09:00", "2026-03-01_09:00:00,5", "2026-03-01",
        "2026-03-01T09:00:00.123456789+05:30", "2026-03-01T09:00:00+0530", "2026-03-01T09:00−08:00",
        "2028-02-29T00:00:00", "2100-02-29T00:00", "2000-02-29T23:59:59-23:59", "2026-04-31T10:00", "2026-08-31T10:00",
        "0001-01-01T00:00:00", "9999-12-31T23:59:59.999999Z", "2026-01-01T00:00:00Z", "2026-01-01T00:00:00.000001",
        "2025-12-31T23:00:00-01:00", "2026-01-01T01:00:00+02:00", "2016-12-31T23:59:60Z", "2026-03-01T24:00:00",
    ],
    "date": [
        "2026-03-01", "2026-01-01", "2025-12-31", "2028-02-29", "2026-02-29", "1900-02-29", "2026-11-31", "0001-01-01",
        "2026-03-01T00:00:00", "2026-01-01 00:00+05:30", "2026-03-01T00:00:00.0000009Z", "2026-03-01T00:00:00.01",
        "2026-03-01T09:00:00", "01/03/2026",
    ],
    "time": [
        "09:30", "09:30:15", "12:00:00", "12:00:00.000001", "23:59:59,9999999", "00:00Z", "12:00:00+0530", "13:00+01:00",
        "11:00:00-01:00", "24:00", "9:30",
    ],
    "timedelta": [
        "P1DT2H", "-PT1.5S", "+P1Y2M3W4D", "PT0S", "PT1H", "PT60M", "PT3600.000001S", "P0,5D", "P1.5DT1H", "PT1S1H", "P1DT",
        "1 day, 10:00:00", "-2 days, 0:00:01.5", "3d", "1 DAYS 10:00", "01:00:00", "100:00:00", "1:30", "1d 24:00:00",
        "P999999999D", "-P999999999DT1S", "PT4294967295S", "P", "soon",
    ],
    "uuid": [
        UUID, UUID.upper(), UUID.replace("-", ""), f"{{{UUID}}}", f"urn:uuid:{UUID}", f"URN:UUID:{UUID}",
        f"{{{UUID.replace('-', '')}}}", UUID.replace("4f0c", "1f0c"), UUID.replace("4f0c", "5f0c"),
        UUID.replace("4f0c", "7f0c"), UUID.replace("9d57", "cd57"), "00000000-0000-0000-0000-000000000000",
    ],
    "decimal": [
        "0", "0.0", "-0", "1", "1.5", "-1", "10", "0.25", "199.99", "1.999", "1234.5", "1.500", "0.001", "100", "007", "1.",
        ".5", "+2", "1E+3", "1e-2", "25e-1", "0e5", "1_000", "_1_", " 1.5 ", "\t2\n", "1 000", "1,5", "NaN", "-Infinity",
        "inf", "0.10000000000000000000000000000001", "9.99999999999999999999999999999", "ten",
    ],
    "email": [
        "first.last+tag@example.com", "a@b.co", "A@B.CO", "zoë@example.com", "a@bücher.example", "用户@例子.广告",
        "a@пример.рф", "a@xn--bcher-kva.com", "a@example。com", "o'brien!#$%&*/=?^_`{|}~@a-b.c-d.org", "a@1.2.3.4",
        "a@ab--cd.com", "a@abc--d.com", "a@b.test", "a@b.local", "a@b.localhost", "a@b.invalid", "a@b.onion", "a@b.arpa",
        "a@b.testing", "a@localhost", "a@[127.0.0.1]", '"a b"@c.co', " a@b.co ", "Name <a@b.co>", "Zoë O'Neil <a@b.co> ",
        '"Last, First" <a@b.co>', "J. Doe <a@b.co>", "<a@b.co>", "a@😀.la", "😀@b.co", "a..b@c.co", "a@b_c.co",
        "a" * 70 + "@b.co", "a" * 249 + "@b.co", "é" * 124 + "@b.com", "a@" + "b" * 63 + ".co", "someone",
    ],
    "url": [
        "https://example.com", "http://localhost:8000/a?b#c", "https://example.com/a b?q=ü", "HTTP://EXAMPLE.COM",
        "http://user:pass@a-b.co:65535", "http://a.co:65536", "http://[::1]/", "http://1.2.3.4", "http://1.2.3.256",
        "http://0x7f.1", "http://bücher.example", "http://a_b.co", "http://a b.co", "http:example.com", " http://a.co\n",
        "http:\\\\a.co", "http://", "//a.co", "example.com", "ftp://a.co", "wss://a.co", "file:///a/b", "mailto:a@b.co",
        "javascript:void(0)", "postgres://u:p@db:5432/app", "postgresql://a:1,b:2/app", "postgres://a,/app",
        "postgres:///app", "redis://", "redis://cache/0", "mongodb://a,b", "mongodb:///a", "amqp://a", "kafka://", "nats://",
        "mysql://a/b", "https://a.co/" + "a" * 2070, "https://a.co/" + "é" * 1035,
    ],
    "ip": [
        "127.0.0.1", "255.255.255.255", "256.0.0.1", "01.2.3.4", "1.2.3", "10.0.0.0/8", "10.0.0.1/8", "10.0.0.0/008",
        "10.0.0.0/255.0.0.0", "10.0.0.0/0.255.255.255", "0.0.0.0/0.0.0.0", "10.0.0.0/255.0.255.0", "1.2.3.4/33",
        "::", "::1", "2001:DB8::", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "::2:3:4:5:6:7:8", "1::2::3", "::ffff:1.2.3.4",
        "1:2:3:4:5:6:1.2.3.4", "fe80::1%eth0", "fe80::%1/64", "2001:db8::/32", "2001:db8::1/32", "::/129", "[::1]",
    ],
    "bytes": ["", "a", "abc", "é", "éé", "😀", "abcdef"],
    "base64": ["", "YQ==", "YQ=", "YQ", "YWI=", "YWJj", "YWJj\nYWJj", "Pz8/", "Pz8_", "fn5+", "fn5-", "YQ===", "Y", "a b"],
    "json": ['{"a": [1, null]}', "1", '"a"', " [] ", "true", "{a: 1}", "[1,]", '"\\ud83d\\ude00"', '"\\ud83d"', ""],
    "int": ["0", "1", "-3", "5", "10", "+2", "007", "1_0", " 4 ", "2.0", "1.5", "1e1", "9007199254740993", "x", ""],
    "float": ["0", "1", "-3", "0.5", "2.50", ".5", "1.", "1e1", "+2", "1_0", " 4 ", "x", ""],
    "bool": ["true", "false", "True", "0", "1", "yes", "OFF", "t", "2", "maybe"],
}

TYPOS = '0012359aAdefPTZz--::..,,+_/@%=<>[]{}"\\   \t\né\u00a0\ufeff'


def misspell(random: Random, text: str) -> str:
    """Drops, doubles, adds or changes one character."""
    at = random.randint(0, len(text))
    before, here, after = text[:at], text[at : at + 1], text[at + 1 :]
    typo = random.choice(TYPOS)
    return before + random.choice(["", here * 2, typo + here, typo, here.swapcase()]) + after
