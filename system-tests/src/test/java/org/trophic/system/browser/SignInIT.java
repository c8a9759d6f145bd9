package org.trophic.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.system.harness.Lab;
import org.trophic.system.harness.Studies;

@ExtendWith({InBrowser.class, Lab.Shared.class})
class SignInIT {
    @Test
    void aTokenOpensTheDashboardUntilItIsRevoked(Tab tab, Lab lab) throws Exception {
        String foreign = lab.send(lab.member("author"), "POST", "/api/sweeps", Studies.chains(9))
                .sweepId();
        tab.open(lab.platform(), "sweeps/" + foreign);
        tab.field("API token").fill("trophic_wrong");
        tab.press("Sign in with a token");
        assertThat(tab.page().getByRole(AriaRole.ALERT)).containsText("unknown");

        tab.field("API token").fill(lab.member("reader"));
        tab.press("Sign in with a token");
        assertThat(tab.progress()).containsText("27 of 27");
        assertThat(tab.find(AriaRole.BUTTON, "Delete")).hasCount(0);

        tab.follow("reader");
        tab.page().onDialog(dialog -> dialog.accept());
        tab.press("Revoke");
        assertThat(tab.find(AriaRole.HEADING, "Sign in")).isVisible();
    }

    @Test
    void theIdentityProviderLetsInMembersOnly(Tab tab, Lab lab) throws Exception {
        tab.becomeDarkPhone();
        tab.allow(lab.provider().issuer());
        lab.provider().vouchFor("visitor", "another-lab");
        tab.open(lab.platform(), "examples");
        tab.follow("Sign in with your account");
        assertThat(tab.page().getByRole(AriaRole.ALERT)).containsText("not a member");

        lab.provider().vouchFor("head", "trophic-admin");
        tab.open(lab.platform(), "account");
        tab.follow("Sign in with your account");
        assertThat(tab.page().locator(".lead")).containsText("head, an admin");
        tab.field("User").fill("student");
        tab.press("Make a token");
        assertThat(tab.page().locator(".secret")).containsText("trophic_");
        tab.assertUsable();

        tab.press("Sign out");
        assertThat(tab.find(AriaRole.HEADING, "Sign in")).isVisible();
    }
}
