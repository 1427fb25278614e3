package acutance.cli;

import acutance.blur.Psf;
import acutance.estimate.BlurEstimate;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.job.FileJob;
import acutance.job.NoBlurMessage;
import acutance.restore.Plan;
import acutance.settings.ValueText;
import acutance.solver.SweepReport;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How one picture's restoration went, for a person or for a program.
 *
 * @param seconds from file to file
 */
record DeblurReport(Path input, Path output, FileJob.Result solved, double seconds) {
    List<String> notes() {
        List<String> notes = new ArrayList<>(solved.notes());
        NoBlurMessage.of(solved.plan())
                .ifPresent(message -> notes.add(
                        message + "; " + remedy(solved.plan().estimate().orElseThrow())));
        return notes;
    }

    private static String remedy(BlurEstimate estimate) {
        return estimate.verdict() == BlurEstimate.Verdict.SHARP
                ? "try --psf shake, or give --psf to name a blur"
                : "give --blur-region on a part with detail, or --psf"
                        + estimate.runnersUp().stream()
                                .findFirst()
                                .map(psf -> ", such as " + psf.spec())
                                .orElse("");
    }

    String sentence() {
        int sweeps = solved.history().size();
        Plan plan = solved.plan();
        // The stand-in for a blur that was not found is worth naming only if it was used.
        String blur = NoBlurMessage.isUnchanged(plan)
                ? "not deblurred"
                : plan.psf().spec()
                        + plan.field()
                                .map(field ->
                                        " " + field.describe(solved.picture().bounds()))
                                .orElse("")
                        + (plan.isVolume() ? " in 3-D" : plan.linear() ? " in linear light" : "");
        String sentence = output + ": " + blur + ", noise " + rounded(plan.noise(), 2) + ", " + sweeps
                + (sweeps == 1 ? " sweep, " : " sweeps, ") + rounded(seconds, 2) + " s";
        Picture truth = solved.truth();
        if (truth == null) {
            return sentence;
        }
        Picture picture = solved.picture();
        return sentence + ", error " + rounded(Quality.relativeError(picture, truth), 3) + ", PSNR "
                + rounded(Quality.psnr(picture, truth), 4) + " dB, SSIM " + rounded(Quality.ssim(picture, truth), 4);
    }

    String json() {
        Plan plan = solved.plan();
        Picture picture = solved.picture();
        JsonLine line = new JsonLine()
                .add("input", input)
                .add("output", output)
                .add("width", picture.width())
                .add("height", picture.height())
                .add("psf", plan.psf().spec())
                .add("noise", plan.noise())
                .add("light", plan.linear() ? "linear" : "stored")
                .add("noise_model", plan.isCounted() ? "counted" : "even")
                .add("prior", ValueText.word(plan.prior()))
                .add("boundary", ValueText.word(plan.boundary()))
                .add("method", ValueText.word(plan.settings().algorithm()))
                .add("sweeps", solved.history().size())
                .add("stop", ValueText.word(solved.stop()))
                .add("seconds", seconds);
        line.add("volume", plan.isVolume() ? "yes" : "no");
        line.add("field", plan.field().isPresent() ? "varying" : "uniform");
        if (!solved.history().isEmpty()) {
            SweepReport last = solved.history().get(solved.history().size() - 1).report();
            line.add("omega", last.omega()).add("residual", last.residual());
        }
        if (plan.estimate().isPresent()) {
            BlurEstimate estimate = plan.estimate().get();
            line.add("estimate", ValueText.word(estimate.verdict()))
                    .add("confidence", Math.round(100 * plan.confidence().orElseThrow()) / 100.0)
                    .add(
                            "runners_up",
                            estimate.runnersUp().stream().map(Psf::spec).toList());
        }
        Picture truth = solved.truth();
        if (truth != null) {
            line.add("error", Quality.relativeError(picture, truth))
                    .add("psnr", Quality.psnr(picture, truth))
                    .add("ssim", Quality.ssim(picture, truth));
        }
        return line.add("notes", notes())
                .add("model", plan.describeModel())
                .add("recipe", plan.describeRecipe())
                .toString();
    }

    private static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString();
    }
}
