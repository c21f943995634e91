/** The state panels share most of their parts, so they load as one piece. */
export { CallStackPanel } from "./CallStackPanel.tsx";
export { ChannelsPanel } from "./ChannelsPanel.tsx";
export { ListsPanel, MapsPanel, SetsPanel, VectorsPanel } from "./ContainerPanels.tsx";
export { FilesBadge, FilesTab } from "./FilesTab.tsx";
export { DebugPanel, OutputTab } from "./Lines.tsx";
export { PacketsPanel } from "./PacketsPanel.tsx";
export { ProfilerPanel } from "./ProfilerPanel.tsx";
export { ThreadsPanel } from "./ThreadsPanel.tsx";
export { TimersPanel } from "./TimersPanel.tsx";
export { VariablesPanel } from "./VariablesPanel.tsx";
