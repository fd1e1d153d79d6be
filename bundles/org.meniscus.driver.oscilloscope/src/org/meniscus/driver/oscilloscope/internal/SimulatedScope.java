package org.meniscus.driver.oscilloscope.internal;

import java.util.Locale;
import org.meniscus.api.instrument.ScpiSimulator;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;

/** An oscilloscope on the simulated cell, in either maker's words. Every input shows the same trace, and its
 * record is as long as the simulator's own setting says. */
final class SimulatedScope {
    private final Simulation simulation;
    private final SimulatedEchoes cell;
    private SimulatedEchoes.Shot shot = new SimulatedEchoes.Shot(0, 1, 1, new int[0]);
    private final int points;

    SimulatedScope(Simulation simulation, Settings settings) {
        points = settings.integer(ScopeWaveforms.POINTS);
        this.simulation = simulation;
        cell = new SimulatedEchoes(simulation);
    }

    Simulator keysight() {
        return new ScpiSimulator(simulation, "KEYSIGHT TECHNOLOGIES", "DSO-X 3024A")
                .accept("WAV:(SOUR CHAN[1-4]|FORM WORD|UNS 1|BYT MSBF|POIN:MODE RAW)")
                .accept("WAV:POIN \\d+")
                .on("DIG CHAN[1-4]", command -> shot = cell.fire(points))
                .answer(
                        "WAV:PRE?",
                        () -> Wire.format(
                                "+1,+0,%+d,+1,%+.8E,%+.8E,+0,%+.8E,+0.00000000E+00,+32768",
                                shot.codes().length, shot.step(), shot.start(), shot.voltsPerCode() / 256))
                .on(
                        "WAV:DATA\\?",
                        command -> simulation.replyBlock(
                                "", shot.words(code -> code == 127 ? 0xffff : Math.max(1, (code + 128) << 8))));
    }

    Simulator tektronix() {
        return new ScpiSimulator(simulation, "TEKTRONIX", "MSO3012")
                .accept("HEADER ON|VERBOSE ON|DAT:(SOU CH[1-4]|ENC RIB|WID 2|STAR 1)|ACQ:STOPA SEQ")
                .accept("DAT:STOP \\d+")
                .on("ACQ:STATE ON", command -> shot = cell.fire(points))
                .on(
                        "(WFM(?:Out)?pre)\\?",
                        command -> simulation.reply(Wire.format(
                                ":%s:BYT_NR 2;BIT_NR 16;ENCDG BINARY;BN_FMT RI;BYT_OR MSB;WFID \"Simulated\";NR_PT %d;PT_FMT Y;"
                                        + "XUNIT \"s\";XINCR %.8E;XZERO %.8E;PT_OFF 0;YUNIT \"V\";YMULT %.8E;YOFF 0.0000;YZERO 0.0000",
                                command.group(1).toUpperCase(Locale.ROOT),
                                shot.codes().length,
                                shot.step(),
                                shot.start(),
                                shot.voltsPerCode() / 256)))
                .on("CURVE\\?", command -> simulation.replyBlock(":CURVE ", shot.words(code -> code << 8)));
    }
}
