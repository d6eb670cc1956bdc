package ecall.ivs.at;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecall.ivs.at.Answer.Result;
import ecall.ivs.at.Command.Rank;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtChannelTest implements AtChannel.Listener {
  private static final String ESC = "\u001B";
  private static final String MARKER = "AT+CSQ\r";
  private static final String MARKER_ANSWER = "\r\n+CSQ: 20,99\r\n\r\nOK\r\n";

  private final List<String> written = new ArrayList<>();
  private final List<String> unsolicited = new ArrayList<>();
  private final List<Answer> answers = new ArrayList<>();
  private final AtChannel channel =
      new AtChannel(bytes -> written.add(new String(bytes, StandardCharsets.ISO_8859_1)), this);
  private long nowMs;

  @Override
  public void unsolicited(ResponseLine line, long timeMs) {
    unsolicited.add(line.name());
  }

  private Command command(String text, Rank rank, long timeoutMs) {
    return new Command(text, rank, timeoutMs, (answer, timeMs) -> answers.add(answer));
  }

  private void send(String text) {
    channel.send(command(text, Rank.SIDE, 1_000), nowMs);
  }

  private void dial() {
    channel.send(command("D112;", Rank.URGENT, 4_000).startingCall(), nowMs);
  }

  private void hear(String text) {
    channel.received(text.getBytes(StandardCharsets.ISO_8859_1), text.length(), nowMs);
  }

  private void pass(long ms) {
    long endMs = nowMs + ms;
    while (channel.deadlineMs() <= endMs) {
      nowMs = channel.deadlineMs();
      channel.tick(nowMs);
    }
    nowMs = endMs;
  }

  @ParameterizedTest
  @CsvSource({
    "OK, OK",
    "0, OK",
    "ERROR, ERROR",
    "4, ERROR",
    "NO CARRIER, NO_CARRIER",
    "3, NO_CARRIER",
    "NO DIALTONE, NO_DIALTONE",
    "6, NO_DIALTONE",
    "5, NO_DIALTONE",
    "BUSY, BUSY",
    "7, BUSY",
    "NO ANSWER, NO_ANSWER",
    "8, NO_ANSWER",
    "+CME ERROR: 30, CME_ERROR"
  })
  void eachFinalCodeOfAnnexBEndsADial(String code, Result result) {
    dial();
    hear(code.length() == 1 ? code + "\r" : "\r\n" + code + "\r\n");
    pass(AtChannel.SETTLE_MS + AtChannel.ESCAPE_PAUSE_MS);
    hear(MARKER_ANSWER);
    assertThat(answers).extracting(Answer::result).containsExactly(result);
  }

  @Test
  void everyOtherCodeOfAnnexBIsKeptOutOfAnAnswer() {
    String names =
        """
        CABTSRI CACSP CALV CANCHEV CAPTT CAULEV CBCAP CBCHG CBCON CCCM CCIOTOPTI CCSFBU CCWA CCWV
        CDEV CDIP CDUU CECN CEDRXSP CEMBMSRI CEMBMSSAII CEMBMSSRVI CEPTT CEREG CGDEL CGEV CGREG
        CHSR CIEV CIREGU CIREPH CIREPI CKEV CLAV CLIP CMCCSI CMCCSS1 CMCCSSEND CMOLRE CMOLRG CMOLRN
        CMTLR CMWN CNAP CNEC_EMM CNEC_ESM CNEC_GMM CNEC_GSM CNEC_MM CNEMIU CNEMS1 COEV COLP CPNERU
        CPNSTAT CPOSR CPSB CR CREG CRING CRTDCP CSCON CSSI CSSU CTEV CTZE CTZEU CTZV CUSATEND CUSATP
        CUSATS CUSD CUUS1I CUUS1U CWLANOLADI CWLANOLCMI DR ILRR""";
    List<String> codes = Stream.of(names.split("\\s+")).map(name -> "+" + name).toList();
    send("+CLCC");
    codes.forEach(code -> hear("\r\n" + code + ": 1\r\n"));
    hear("RING\r\n2\rCONNECT\r\n1\rCONNECT 9600\r\n+CLCC: 1,0,0,0,0\r\nOK\r\n");
    assertThat(answers).containsExactly(new Answer(Result.OK, List.of("+CLCC: 1,0,0,0,0"), ""));
    assertThat(unsolicited.subList(0, codes.size())).isEqualTo(codes);
    assertThat(unsolicited).endsWith("RING", "RING", "CONNECT", "CONNECT", "CONNECT 9600");
  }

  @Test
  void echoAndAnySplitOfTheBytesChangeNothing() {
    String bytes = "AT+CREG?\r\r\n+CREG: 5\r\n\r\n+CREG: 1,5\r\n\r\nNO CARRIER\r\n\r\nOK\r\n";
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 500; round++) {
      answers.clear();
      unsolicited.clear();
      send("+CREG?");
      for (int at = 0; at < bytes.length(); ) {
        hear(bytes.substring(at, at = Math.min(bytes.length(), at + random.nextInt(1, 12))));
      }
      assertThat(answers).containsExactly(new Answer(Result.OK, List.of("+CREG: 1,5"), ""));
      assertThat(unsolicited).containsExactly("+CREG", "NO CARRIER");
    }
  }

  @ParameterizedTest
  @CsvSource({"+CME ERROR:53, 53", "+CME ERROR: SIM not inserted, SIM not inserted"})
  void anErrorKeepsItsDetail(String line, String detail) {
    send("+CPIN?");
    hear(line + "\r\n");
    assertThat(answers).containsExactly(new Answer(Result.CME_ERROR, List.of(), detail));
  }

  @Test
  void aLateAnswerIsStillTheCommandsOwn() {
    send("+CFUN?");
    send("+CEN=1");
    pass(15_000);
    hear("+CFUN: 1\r\nOK\r\n");
    hear(MARKER_ANSWER.repeat(Collections.frequency(written, MARKER)) + "ERROR\r\n");
    assertThat(answers)
        .containsExactly(new Answer(Result.OK, List.of("+CFUN: 1"), ""), Answer.of(Result.ERROR));
  }

  @Test
  void aCommandThatTheMarkerOvertakesWasLost() {
    send("+CIMI");
    send("+CEN=1");
    pass(1_200);
    hear(MARKER_ANSWER);
    hear("ERROR\r\n");
    assertThat(written).containsExactly("AT+CIMI\r", ESC, MARKER, "AT+CEN=1\r");
    assertThat(answers).extracting(Answer::result).containsExactly(Result.SILENCE, Result.ERROR);
  }

  @Test
  void aLateRefusalIsNotTakenForTheDials() {
    send("+CEN=1");
    dial();
    pass(999);
    hear("ERROR\r\n");
    hear("OK\r\n");
    assertThat(answers).extracting(Answer::result).containsExactly(Result.SILENCE, Result.OK);
  }

  @Test
  void theNoCarrierOfADataSessionDoesNotEndADial() {
    dial();
    hear("NO CARRIER\r\n");
    pass(2_000);
    hear("NO CARRIER\r\nOK\r\n");
    assertThat(answers).extracting(Answer::result).containsExactly(Result.OK);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+CMT: \"+15550104\",,\"26/12/21\"\r\nERROR\r\n",
        "+CMT: \"+15550104\",,\"26/12/21\"\r\nhi\nRING\r\nERROR\rNO CARRIER\r\n",
        "+CMT: \"+15550104\",,\"26/12/21\"\r\n\r\nERROR\r\n",
        "+CMT: \"+15550104\",,\"26/12/21\",145,4,0,0,\"+1555\",145,11\r\nhi\r\n\r\nERROR\r\n",
        "+CBM: 16,50,1,1,1\r\nRING\r\n",
        "+CDS: 24\r\n4\r\n",
        "+CDS: 6,1,\"+1555\",145,\"26/12/21\",\"26/12/21\",0\r\n",
        "+CUSD: 0,\"Balance\r\nERROR\r\n\",15\r\n"
      })
  void theTextOfAMessageIsNeverAResultCode(String message) {
    send("+CEN=1");
    hear("\r\n" + message + "\r\nOK\r\n");
    assertThat(answers).containsExactly(Answer.of(Result.OK));
    assertThat(unsolicited).hasSize(1);
  }

  @Test
  void anEmptyMessageSwallowsNoLaterReport() {
    hear("\r\n+CMT: \"+15550104\",,\"26/12/21\"\r\n\r\n");
    pass(300);
    hear("\r\nRING\r\n");
    assertThat(unsolicited).containsExactly("+CMT", "RING");
  }

  @Test
  void controlCharactersNeverLeaveTheChannel() {
    send("+CGMM");
    hear("A\u001B[2J\u009B\r\n+CME ERROR: no\u0007\u007Fway\r\n");
    assertThat(answers).containsExactly(new Answer(Result.CME_ERROR, List.of("A?[2J?"), "no??way"));
  }

  @Test
  void aDialGoesAheadOfAFullQueueAndAbortsASlowCommand() {
    channel.send(command("+COPS=0", Rank.SIDE, 180_000), nowMs);
    for (int i = 0; i <= CommandQueue.MAX_OF_A_RANK; i++) {
      send("+CSQ");
    }
    assertThat(answers).extracting(Answer::result).containsExactly(Result.DROPPED);
    dial();
    pass(999);
    assertThat(written).containsExactly("AT+COPS=0\r", ESC, "ATD112;\r");
  }

  @Test
  void aPayloadWaitsForItsPrompt() {
    channel.send(command("#MSDSEND", Rank.URGENT, 1_000).withPayload("0300"), nowMs);
    assertThat(written).hasSize(1);
    hear("\r\n> ");
    assertThat(written).endsWith("0300\u001A");
  }

  @Test
  void anOkForLeavingThePromptDoesNotCountAsALoad() {
    channel.send(command("#MSDSEND", Rank.URGENT, 1_000).withPayload("0300"), nowMs);
    hear("\r\n> ");
    pass(1_000);
    hear("\r\nOK\r\n");
    assertThat(answers).containsExactly(Answer.of(Result.SILENCE));
  }

  @Test
  void anOkBeforeThePromptIsARefusalOnlyIfNoPromptFollows() {
    channel.send(command("#MSDSEND", Rank.URGENT, 17_000).withPayload("0300"), nowMs);
    hear("\r\nOK\r\n\r\n> ");
    hear("\r\nOK\r\n");
    channel.send(command("#MSDSEND", Rank.URGENT, 17_000).withPayload("0300"), nowMs);
    hear("\r\nOK\r\n");
    pass(500);
    hear(MARKER_ANSWER);
    assertThat(answers).extracting(Answer::result).containsExactly(Result.OK, Result.ERROR);
  }

  @Test
  void anEndlessLineCostsOnlyItself() {
    send("+CEER");
    hear("+CEER: " + "9".repeat(100 * LineSplitter.MAX_LINE_CHARS) + "\r\n\0\0OK\r\n");
    assertThat(answers).containsExactly(Answer.of(Result.OK));
  }

  @ParameterizedTest
  @ValueSource(strings = {"+CSQ\rATD112;", "+CSQ\n", "D\u001A", "é"})
  void textCannotBecomeASecondCommand(String text) {
    assertThatThrownBy(() -> send(text)).hasMessage("an AT command is printable ASCII");
  }
}
