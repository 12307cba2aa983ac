import { startFirstPage } from "../platform/page/first/first-page.tsx";

startFirstPage();
