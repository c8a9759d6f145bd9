package org.trophic.gateway.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudySource;

class UploadsTest {
    @Test
    void takesAStudyUpToTheLimit() throws IOException {
        assertThat(upload(null, Limits.STUDY_BYTES).content()).hasSize(Limits.STUDY_BYTES);
        assertThatThrownBy(() -> upload("big.yaml", Limits.STUDY_BYTES + 1))
                .hasMessage("big.yaml: the study is larger than the limit of 1 MiB.");
    }

    @Test
    void refusesANameThatCouldForgeALineOfOutput() {
        assertThatThrownBy(() -> upload("a\nb", 1)).hasMessageContaining("no control characters");
    }

    @Test
    void aFormNeedsAStudy() {
        assertThatThrownBy(() -> Uploads.fromForm(null, Map.of())).hasMessageContaining("one part 'study'");
    }

    private static StudySource upload(String name, int bytes) throws IOException {
        return Uploads.fromBody(name, new ByteArrayInputStream(new byte[bytes]));
    }
}
