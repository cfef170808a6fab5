package bbmc.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import org.apache.maven.model.Activation;
import org.apache.maven.model.ActivationFile;
import org.apache.maven.model.ActivationOS;
import org.apache.maven.model.ActivationProperty;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.profile.DefaultProfileActivationContext;
import org.apache.maven.model.profile.ProfileSelector;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Repository;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.crypto.DefaultSettingsDecrypter;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;

/** The user's `settings.xml` over that of Maven's installation, as `mvn` reads them. */
final class MavenSettings {
    private MavenSettings() {}

    static Settings read(Request request, Properties system) throws SettingsBuildingException {
        DefaultSettingsBuildingRequest files = new DefaultSettingsBuildingRequest();
        files.setSystemProperties(system);
        request.one("userSettings").map(File::new).ifPresent(files::setUserSettingsFile);
        request.one("globalSettings").map(File::new).ifPresent(files::setGlobalSettingsFile);
        Settings settings =
                new DefaultSettingsBuilderFactory().newInstance().build(files).getEffectiveSettings();

        String security = new File(system.getProperty("user.home"), ".m2/settings-security.xml").getPath();
        SettingsDecryptionResult plain = new DefaultSettingsDecrypter(
                        new DefaultSecDispatcher(new DefaultPlexusCipher(), Collections.emptyMap(), security))
                .decrypt(new DefaultSettingsDecryptionRequest(settings));
        settings.setServers(plain.getServers());
        settings.setProxies(plain.getProxies());
        return settings;
    }

    /** Those of the active profiles. As in Maven, a later profile's come first. */
    static List<Repository> repositories(Settings settings, Properties system) {
        DefaultProfileActivationContext context = new DefaultProfileActivationContext()
                .setActiveProfileIds(settings.getActiveProfiles())
                .setSystemProperties(system);
        List<Repository> repositories = new ArrayList<>();
        ProfileSelector selector = new Selectors().create();
        for (Profile profile : settings.getProfiles()) {
            if (selector.getActiveProfiles(List.of(conditionsOf(profile)), context, problem -> {})
                    .isEmpty()) continue;
            repositories.addAll(0, profile.getRepositories());
        }
        return repositories;
    }

    /** Maven decides on the profiles of a POM, so one of the settings is put in that form. */
    private static org.apache.maven.model.Profile conditionsOf(Profile profile) {
        org.apache.maven.model.Profile converted = new org.apache.maven.model.Profile();
        converted.setId(profile.getId());
        converted.setSource("settings.xml");
        org.apache.maven.settings.Activation given = profile.getActivation();
        if (given == null) return converted;
        Activation activation = new Activation();
        activation.setActiveByDefault(given.isActiveByDefault());
        activation.setJdk(given.getJdk());
        if (given.getProperty() != null) {
            activation.setProperty(new ActivationProperty());
            activation.getProperty().setName(given.getProperty().getName());
            activation.getProperty().setValue(given.getProperty().getValue());
        }
        if (given.getOs() != null) {
            activation.setOs(new ActivationOS());
            activation.getOs().setName(given.getOs().getName());
            activation.getOs().setFamily(given.getOs().getFamily());
            activation.getOs().setArch(given.getOs().getArch());
            activation.getOs().setVersion(given.getOs().getVersion());
        }
        if (given.getFile() != null) {
            activation.setFile(new ActivationFile());
            activation.getFile().setExists(given.getFile().getExists());
            activation.getFile().setMissing(given.getFile().getMissing());
        }
        converted.setActivation(activation);
        return converted;
    }

    private static final class Selectors extends DefaultModelBuilderFactory {
        ProfileSelector create() {
            return newProfileSelector();
        }
    }
}
