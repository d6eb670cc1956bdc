package ecall.ivs.cli.msdtext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ecall.msd.Msd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MsdJsonTest {
  /** An MSD with the two required keys, and more that are written with single quotes. */
  static Msd msdWith(String keys) {
    return MsdJson.fromJson(
        ("{'vin':'ECALLEXAMPLE02020','vehicleType':'M1'," + keys + "}").replace('\'', '"'));
  }

  @Test
  void everyKeyKeepsItsNameAndPlace() {
    String json =
        """
        {"version":2,"messageId":7,"automatic":true,"testCall":false,"positionTrusted":true,\
        "vehicleType":"L3e","vin":"ECALLEXAMPLE02020","propulsion":["gasoline","electric"],\
        "timestamp":4294967295,"latitudeMas":-1,"longitudeMas":2,"direction":45,\
        "recentN1":{"lat":-3,"lon":10},"recentN2":{"lat":4,"lon":30},"occupants":255,\
        "additionalData":{"oid":"8.1","hex":"0832D28480","euroNcap":\
        {"impact":"front","rangeLimit":125,"deltaVx":-45,"deltaVy":10}}}\
        """;
    assertThat(MsdJson.toJson(Msd.decode(MsdJson.fromJson(json).encode()))).hasToString(json);
  }

  @Test
  void whatTheMsdLacksIsLeftOut() {
    assertThat(MsdJson.toJson(msdWith("'version':2,'occupants':null")).keySet())
        .doesNotContain("recentN1", "recentN2", "occupants", "additionalData");
  }

  @Test
  void typedDataNeedsNoHex() {
    Msd msd =
        msdWith(
            "'additionalData':{'oid':'1.4.2','eraGlonass':{'crash':{'frontOrSide':true},'coordinateSystem':'pz90'}}");
    assertThat(msd.additionalData().orElseThrow()).hasToString("1.4.2:1816");
    assertThat(MsdJson.fromJson(MsdJson.toJson(msd).toString())).isEqualTo(msd);
  }

  @Test
  void malformedTypedDataIsFlaggedAndPassesThrough() {
    Msd msd = msdWith("'additionalData':{'oid':'8.1','hex':'08'}");
    assertThat(MsdJson.toJson(msd).toString()).contains("\"error\":\"rangeLimit at bit 7");
    assertThat(MsdJson.fromJson(MsdJson.toJson(msd).toString())).isEqualTo(msd);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'direction':200 | direction: 200 is outside 0 to 179
          'direction':4294967341 | direction: 4294967341 is out of range
          'direction':1.5 | direction: must be a whole number
          'timestamp':1e999999999 | timestamp: must be a whole number
          'occupants':'2' | occupants: must be a number
          'testCall':1 | testCall: must be true or false
          'ocupants':2 | unknown key "ocupants"; did you mean "occupants"?
          'vin':'x' | "vin" is given twice
          'propulsion':['steam'] | propulsion: "steam" is not one of gasoline,
          'propulsion':[[]] | propulsion: must be a list of names
          'latitudeMas':1 | longitudeMas: is missing
          'positionTrusted':true | positionTrusted: an unknown position
          'recentN2':{'lat':512,'lon':0} | recentN2.lat: 512 is outside
          'recentN1':{'lat':1} | recentN1.lon: is missing
          'version':1 | version: only 2 and 3
          'direction':, | not valid JSON, at or after "direction"
          'propulsion':[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]] | not valid JSON
          'additionalData':{'oid':'8.1'} | additionalData.hex: is missing
          'additionalData':{'oid':'8.1','hex':'0G'} | additionalData.hex: 'G' at column 2
          'additionalData':{'oid':'8.1','eraGlonass':{}} | additionalData.eraGlonass: needs the oid
          'additionalData':{'oid':'1.4.1','eraGlonass':{'severity':-1}} | additionalData.eraGlonass.severity: -1
          'additionalData':{'oid':'1.4.1','hex':'00','eraGlonass':{'severity':1}} | additionalData.hex: differs
          """)
  void aMistakeIsNamedByItsKey(String keys, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> msdWith(keys))
        .withMessageStartingWith(message);
  }
}
