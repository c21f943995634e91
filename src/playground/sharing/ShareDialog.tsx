import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { countText } from "../../debugger/count-text.ts";
import { EmbedForm } from "../embed/EmbedForm.tsx";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { useMoment } from "../workspace/moment.ts";
import { CopyField } from "./CopyField.tsx";
import { exportProjectFile } from "./export.ts";
import { pageAddress, useLink } from "./use-link.ts";
import "./share.css";

const OWN_MACHINE = /^(?:localhost|127\.[\d.]+|\[::1\])$/;

export default function ShareDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  // A clock that is playing must not change the link under the user's hands.
  const [current] = useState(useMoment.getState().current);
  const [atMoment, setAtMoment] = useState(true);
  const moment = atMoment ? current : undefined;
  const { link, problem } = useLink(moment);
  const address = link && `${pageAddress()}#share=${link.payload}`;
  if (!address && !problem) return null;

  return (
    <Dialog title="Share" onClose={onClose} wide>
      <section className="share-part">
        {address && (
          <>
            <CopyField label="Link" value={address} action="Copy link" primary />
            <p className="muted">
              Its {countText(address.length)} characters hold your files, breakpoints and bookmarks. Nothing is
              uploaded, and it never expires.
            </p>
            {OWN_MACHINE.test(location.hostname) && (
              <p className="share-warning">
                This address is your own computer's. The link opens only for readers who run the playground at the same
                address; send others the project file.
              </p>
            )}
          </>
        )}
        {current && (
          <label className="share-choice">
            <input type="checkbox" checked={atMoment} onChange={(event) => setAtMoment(event.target.checked)} />
            Open at this moment (step {countText(current.step)})
          </label>
        )}
        {problem && <p className="share-warning">There is no link, as {problem}. Send the project file instead.</p>}
        {link && link.leftOut.length > 0 && (
          <p className="share-warning">
            Too large for a link: <strong>{link.leftOut.join(", ")}</strong>. Send the project file, or else have the
            reader drop their copy on the page.
          </p>
        )}
      </section>
      {link && (
        <section className="share-part">
          <h3>Embed in a page</h3>
          <EmbedForm payload={link.payload} />
        </section>
      )}
      <section className="share-part">
        <h3>Project file</h3>
        <div className="share-row">
          <p className="muted">Holds everything, captures too. Drop it on the playground to open it.</p>
          <Button icon={<Download />} onClick={() => exportProjectFile(moment)}>
            Export project file
          </Button>
        </div>
      </section>
    </Dialog>
  );
}
