package io.pacvar.server.importing;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a part of a heading points to. A hint alone settles nothing: it chooses among the meanings
 * that the cells allow, or gives a warning its remedy.
 */
enum HeadingHint {
  LOW(
      "\\bm[ií]n|\\blow|\\b(lo|l+|lolo|from|von|start|zero|bas|basse|baj[oa]|baix[oa]|lrv|lsl)\\b|unter|anfang|\\binf|нижн|мин|мін|下限|最小"),
  HIGH(
      "\\bm[aá][xk]|high|upper|\\b(hi|h+|hihi|to|bis|end|full|haute?|alt[oa]|urv|usl)\\b|ober|ende\\b|\\bsup|верх|макс|上限|最大"),
  OUTER("\\b(hh|ll|hihi|lolo|high high|low low)\\b|trip|critical|shut ?down|авар"),
  RAW("\\braw|\\broh|counts|\\bplc\\b|\\badc\\b|brut|сыр"),
  LIMIT(
      "al+arm|\\balm\\b|l[ií]mit|trip|warn|set ?point|thresh|grenz|seuil|normal|operating|авар|уставк|тревог|тривог|报警|警報"),
  PRIORITY("priori|severity|пр[иі]оритет"),
  RANGE("range|rango|plage|faixa|messbereich|span\\b|zakres|rozsah|д[иі]апаз|量程|范围"),
  /** With a word for low or high, this makes an end of the engineering range. */
  RANGE_END(
      "\\beng|\\beu\\b|scal|escala|range|rango|plage|faixa|zakres|rozsah|д[иі]апаз|量程|^(m[ií]n|m[aá][xk]|мин|макс|最)\\p{L}*\\.?$"),
  UNIT("\\bunit|unid|einheit|jednot|jednost|одиниц|единиц|单位|単位"),
  FACTOR(
      "scal[ei]|escala|chelle|skal|fa[ck]?tor|facteur|fattore|coef|koef|multipl|divi|teiler|gain|resol|ratio\\b|weight|auflös|масштаб|множ|ко[эе]ф|系数|倍率|精度|增益"),
  NO_FACTOR("step|default|poll|scan|interval|period|cycle|time|priori"),
  MULTIPLY("multipl|множ|resol|auflös|weight|slope"),
  DIVIDE("divi|teiler|делит|дільн"),
  DECIMALS("decimals|decimal (place|point)|nachkomma"),
  PRECISION("resol|auflös|decimal|nachkomma|precision|genauig"),
  INVALID("invalid|ungültig|\\bnan\\b|error value"),
  TYPE("typ|\\bformat|tipo|тип|类型|型"),
  OFFSET("offset|смещ|зсув|偏移"),
  DIRECTION("\\bdir\\b|direction|richtung|\\bi ?/ ?o\\b|\\be ?/ ?[as]\\b|sentido|напр[ая][вм]|方向"),
  ACCESS("writ|access|zugriff|\\br ?/? ?w\\b|read ?only|доступ|读写"),
  READ_ONLY("read ?only"),
  INVERSION("inver|\\bno ?/ ?nc\\b|инвер|інвер"),
  ADDRESS(
      "\\badd?r|regist|\\breg\\b|offset|direcci|endere|indirizzo|modbus|\\b(hex|dec)|адрес|рег[иі]стр|地址|寄存器|アドレス"),
  HEX("\\bhex|十六"),
  FROM_ZERO("\\b(0|zero)[ -]?(based|basiert|indexed)|\\bbase[ -]?0\\b|from (0|zero)\\b|\\bpdu\\b"),
  FROM_ONE("\\b(1|one)[ -]?(based|basiert|indexed)|\\bbase[ -]?1\\b|from (1|one)\\b"),
  TABLE("fun[ck][ct]|\\bfc\\b|\\btable\\b|(regist\\w*|object|modbus|reg) ?typ|функц|功能码"),
  LENGTH(
      "length|\\blen\\b|(?<!step )size|\\bcount\\b|quantity|\\bqty|words|registers|regs|bytes|number of|anzahl|länge|длина|长度|个数|数量"),
  BYTES("byte"),
  WORDS("word|wort|regist"),
  STATION("slave|station|\\b(unit|server|device|modbus) ?id\\b|从站"),
  BIT("\\bbit"),
  NAME("name|\\bnom|\\btag|title|signal|param|variab|label|designat|symbol|имя|назв|名");

  private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|_");

  private final Pattern stems;

  HeadingHint(String stems) {
    this.stems = Pattern.compile(stems);
  }

  boolean isIn(String heading) {
    return stems
        .matcher(WORD_BREAK.matcher(heading).replaceAll(" ").toLowerCase(Locale.ROOT))
        .find();
  }
}
