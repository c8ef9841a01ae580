#include "core/base/zone_names.h"

#include "core/base/text.h"

#include <QHash>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

struct ZoneNames {
    int offsetMinutes;
    QStringView names;
};

/// These are Ruby's readings, also where an abbreviation has others.
constexpr ZoneNames zoneNames[] = {
    {-720, u"aoe,dateline,idlw,y"},
    {-660, u"nt,nut,samoa,sst,x"},
    {-600, u"ahst,ckt,hast,hawaiian,hst,taht,w"},
    {-540, u"akst,alaskan,gamt,hadt,hdt,v,yst"},
    {-510, u"mart"},
    {-480, u"akdt,pacific,pst,u,ydt"},
    {-420, u"mountain,mst,pdt,t,us mountain"},
    {-360, u"canada central,central,central america,cst,east,galt,mdt,mexico,s"},
    {-300, u"act,cdt,cist,cot,easst,eastern,ect,est,pet,r,sa pacific,us eastern"},
    {-240, u"ast,atlantic,bot,cidst,clt,edt,fkt,gyt,pacific sa,q,sa western,vet"},
    {-210, u"newfoundland"},
    {-180, u"adt,art,brt,clst,e. south america,fkst,gft,greenland,p,pmst,pyst,rott,sa eastern,srt,"
           u"uyt,warst,wgt"},
    {-150, u"nst"},
    {-120, u"at,brst,fnt,o,pmdt,uyst,wgst"},
    {-90, u"ndt"},
    {-60, u"azores,azot,cape verde,cvt,egt,n"},
    {0, u"azost,egst,gmt,greenwich,ut,utc,wet,wt,z"},
    {60, u"a,bst,central europe,central european,cet,fwt,met,mewt,mez,romance,swt,w. central africa,"
         u"w. europe,wat,west"},
    {120, u"b,cat,cest,e. europe,eet,egypt,fle,fst,gtb,jerusalem,mest,mesz,sast,south africa,wast"},
    {180, u"arab,arabic,bt,c,e. africa,eat,eest,fet,idt,msk,russian,syot,trt"},
    {210, u"iran,irst"},
    {240, u"arabian,azt,caucasus,d,get,kuyt,msd,mut,ret,samt,sct"},
    {270, u"afghanistan,aft,irdt"},
    {300, u"aqtt,azst,e,ekaterinburg,mawt,mvt,orat,pkt,tft,tjt,tmt,uzt,west asia,yekt"},
    {330, u"india,ist"},
    {345, u"nepal,npt"},
    {360, u"almt,btt,central asia,f,iot,kgt,n. central asia,omst,qyzt,sri lanka,vost,yekst"},
    {390, u"cct,mmt,myanmar"},
    {420, u"cxt,davt,g,hovt,ict,krat,north asia,novst,novt,omsst,se asia,wib"},
    {480, u"awst,bnt,cast,china,chot,h,hkt,hovst,irkt,krast,malay peninsula,myt,north asia east,"
          u"pht,sgt,taipei,ulat,w. australia,wadt,wita"},
    {525, u"acwst"},
    {540, u"awdt,chost,i,irkst,jst,korea,kst,pwt,tlt,tokyo,ulast,wit,yakt,yakutsk"},
    {570, u"acst,aus central,cen. australia"},
    {600, u"aest,aus eastern,chst,chut,ddut,e. australia,gst,k,pgt,tasmania,vladivostok,vlat,"
          u"west pacific,yakst,yapt"},
    {630, u"acdt,lhst"},
    {660, u"aedt,central pacific,eadt,kost,l,lhdt,magt,nct,nft,pont,sakt,sbt,sret,vlast,vut"},
    {720, u"anast,anat,fiji,fjt,gilt,idle,m,magst,mht,new zealand,nfdt,nrt,nzst,nzt,petst,pett,"
          u"tvt,wakt,wft"},
    {765, u"chast"},
    {780, u"fjst,nzdt,phot,tkt,tonga,tot"},
    {825, u"chadt"},
    {840, u"lint,tost"},
};

QHash<QStringView, int> minutesByName()
{
    QHash<QStringView, int> minutes;
    for (const ZoneNames& zone : zoneNames) {
        for (const QStringView name : zone.names.split(u','))
            minutes.insert(name, zone.offsetMinutes);
    }
    return minutes;
}

} // namespace

std::optional<int> offsetOfZoneName(const QString& name)
{
    static const QHash<QStringView, int> minutes = minutesByName();
    static const QRegularExpression suffix(u" (?:standard time|(daylight time|dst))$"_s);
    const QString words = name.simplified().toLower();
    const auto match = suffix.match(words);
    const auto known = minutes.constFind(QStringView(words).chopped(match.capturedLength()));
    if (known == minutes.cend())
        return std::nullopt;
    const bool isSummerTime = match.hasCaptured(1);
    if (isSummerTime)
        return (*known + 60) * 60;
    return *known * 60;
}

} // namespace fixtura
